<script lang="ts">
  import { toNamed } from '../../engine/algebra/named.ts';
  import type { Quiver } from '../../engine/algebra/quiver.ts';
  import Folded from '../ui/Folded.svelte';
  import Implication from './Implication.svelte';
  import type { Notation } from './notation.ts';
  import Polynomial from './Polynomial.svelte';
  import type { FactSet } from './wording.ts';

  let { quiver, facts, notation }: { quiver: Quiver; facts: FactSet; notation: Notation } =
    $props();
</script>

<div>
  <Folded items={facts.hypotheses} first={16} noun="identities">
    {#snippet children({ polynomial })}
      <p><Polynomial polynomial={toNamed(quiver, polynomial)} {notation} after="= 0" /></p>
    {/snippet}
  </Folded>
  <Folded items={facts.rules} first={16} noun="rules">
    {#snippet children(implication)}
      <p><Implication {quiver} {implication} {notation} /></p>
    {/snippet}
  </Folded>
</div>

<style>
  div {
    --math-size: 15px;
  }
</style>
