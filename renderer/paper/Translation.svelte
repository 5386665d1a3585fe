<script lang="ts">
  import { toNamed } from '../../engine/algebra/named.ts';
  import type { Goal } from '../../engine/language/worksheet.ts';
  import Folded from '../ui/Folded.svelte';
  import Facts from './Facts.svelte';
  import Implication from './Implication.svelte';
  import type { Notation } from './notation.ts';
  import Polynomial from './Polynomial.svelte';

  let { goal, notation }: { goal: Goal; notation: Notation } = $props();
</script>

{#each goal.directions as { obligation }, index (index)}
  {@const { quiver, claims, hypotheses, rules } = obligation}
  {#if goal.directions.length > 1}
    <h4>{index === 0 ? 'From left to right' : 'From right to left'}</h4>
  {/if}
  <dl class="labelled">
    {#if hypotheses.length + rules.length > 0}
      <dt class="muted">Given</dt>
      <dd><Facts {quiver} facts={obligation} {notation} /></dd>
    {/if}
    <dt class="muted">To show</dt>
    <dd>
      <Folded items={claims} first={16} noun="claims">
        {#snippet children(claim)}
          <p>
            {#if claim.kind === 'implication'}
              <Implication {quiver} implication={claim} {notation} />
            {:else if claim.kind === 'exactness'}
              {@const [kernel, range] = [claim.kernel, claim.range].map((p) => toNamed(quiver, p))}
              <Polynomial polynomial={kernel} {notation} before={'\\mathcal{N}('} after=")" />
              <Polynomial
                polynomial={range}
                {notation}
                before={'\\subseteq \\mathcal{R}('}
                after=")"
              />
            {:else}
              {@const after = claim.kind === 'zero' ? '= 0' : '\\geq 0'}
              <Polynomial polynomial={toNamed(quiver, claim.polynomial)} {notation} {after} />
            {/if}
          </p>
        {/snippet}
      </Folded>
    </dd>
  </dl>
{/each}

<style>
  h4 {
    font-size: 12.5px;
    font-weight: 600;
  }

  dl {
    --math-size: 15px;
    font-size: 12.5px;
  }
</style>
