<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ProofOutline } from '../../background/proofs.ts';
  import { useWorkbench } from '../../state/workbench.ts';
  import { provideProof } from './context.ts';
  import Direction from './Direction.svelte';

  /** `children` stand before the argument. */
  let { key, outline, children }: { key: string; outline: ProofOutline; children: Snippet } =
    $props();

  const { thread } = useWorkbench();

  const labelled = $derived(outline.directions.flatMap((d) => [...d.givens, ...d.lemmas]));
  const equations = $derived(new Map(labelled.map(({ label, equation }) => [label, equation])));

  provideProof({
    get identity() {
      return outline.identity;
    },
    equationOf: (label) => equations.get(label),
    chainOf: (index) => thread.do('chainOf', key, index),
  });
</script>

{@render children()}
{#each outline.directions as direction, index (index)}
  <Direction {direction} />
{/each}
