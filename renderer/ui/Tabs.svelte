<script lang="ts" generics="Value extends string">
  type Props = { label: string; options: Readonly<Record<Value, string>>; value: Value };

  let { label, options, value = $bindable() }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.keys(options) as Value[] as option (option)}
    <button aria-pressed={option === value} onclick={() => (value = option)}>
      {options[option]}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: 8px;
    background: var(--hover);
  }

  button {
    height: 26px;
    padding: 0 12px;
    border-radius: 6px;
    color: var(--text-muted);
    font-weight: 500;
  }

  [aria-pressed='true'] {
    background: var(--surface-raised);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--text);
  }
</style>
