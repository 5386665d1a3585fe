<script lang="ts">
  import { equationToLatex } from '../../../engine/export/proof-latex.ts';
  import Math from '../../ui/Math.svelte';
  import { useProof } from './context.ts';

  let { label }: { label: string } = $props();

  const { identity, equationOf } = useProof();
  const id = $props.id();

  const equation = $derived(equationOf(label));
  let wanted = $state(false);
</script>

<span>
  <button class="link" popovertarget={id} style:anchor-name="--{id}">{label}</button>
  <span {id} popover="auto" style:position-anchor="--{id}" onbeforetoggle={() => (wanted = true)}>
    {#if wanted && equation}<Math latex={equationToLatex(equation, identity)} />{/if}
  </span>
</span>

<style>
  button {
    min-width: 24px;
    min-height: 24px;
    font-size: 12px;
    font-weight: 600;
    text-align: center;
  }

  [popover] {
    max-width: 480px;
    margin: 2px 0;
    padding: 6px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--text);
    position-area: top span-left;
    position-try-fallbacks: flip-block, flip-inline;
  }
</style>
