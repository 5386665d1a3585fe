<script lang="ts">
  import type { Quiver } from '../../../engine/algebra/quiver.ts';
  import type { ElementFilter } from '../../../engine/service/messages.ts';
  import { splitWord } from './words.ts';

  let { quiver, onchange }: { quiver: Quiver; onchange(filter: ElementFilter): void } = $props();

  const WORDS = [
    { key: 'prefix', label: 'Starts with' },
    { key: 'contains', label: 'Contains' },
    { key: 'suffix', label: 'Ends with' },
  ] as const;
  const ENDS = [
    { key: 'from', label: 'From' },
    { key: 'to', label: 'To' },
  ] as const;

  const typed = $state({ prefix: '', contains: '', suffix: '' });
  const spaces: Pick<ElementFilter, 'from' | 'to'> = $state({ from: undefined, to: undefined });

  const names = $derived(quiver.arrows.map(({ name }) => name));
  const words = $derived(WORDS.map(({ key }) => splitWord(typed[key], names)));
  const unreadable = $derived(WORDS.find((_, index) => !words[index]));

  function report(): void {
    const [prefix, contains, suffix] = words;
    if (!unreadable) onchange({ prefix, contains, suffix, ...spaces });
  }
</script>

<div class="row" role="search" aria-label="Filter by leading word">
  {#each WORDS as { key, label }, index (key)}
    <input
      class="field grow"
      aria-label={label}
      aria-invalid={!words[index]}
      title="The leading word {label.toLowerCase()}…"
      placeholder={label}
      maxlength="300"
      spellcheck="false"
      bind:value={typed[key]}
      oninput={report}
    />
  {/each}
  {#if quiver.spaces.length > 1}
    {#each ENDS as { key, label } (key)}
      <select class="field" aria-label="{label} space" bind:value={spaces[key]} onchange={report}>
        <option value={undefined}>{label} any</option>
        {#each quiver.spaces as space (space)}<option value={space}>{label} {space}</option>{/each}
      </select>
    {/each}
  {/if}
</div>
{#if unreadable}
  <p class="error-text">
    “{typed[unreadable.key]}” is not a product of this worksheet’s operators.
  </p>
{/if}

<style>
  div {
    flex-wrap: wrap;
    gap: 6px;
  }

  div,
  p {
    font-size: 12.5px;
  }

  input {
    min-width: 90px;
  }

  select {
    max-width: 130px;
    padding: 0 4px;
  }
</style>
