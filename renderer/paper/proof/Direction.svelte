<script lang="ts">
  import { equationToLatex } from '../../../engine/export/proof-latex.ts';
  import type { DirectionOutline } from '../../background/proofs.ts';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Folded from '../../ui/Folded.svelte';
  import { plural } from '../../ui/format.ts';
  import Math from '../../ui/Math.svelte';
  import { useProof } from './context.ts';
  import Sentence from './Sentence.svelte';
  import Statement from './Statement.svelte';

  let { direction }: { direction: DirectionOutline } = $props();

  /** A longer proof shows only what its lemmas state. */
  const FEW_STEPS = 16;
  const HEADINGS = { '⇒': 'Proof, left to right', '⇐': 'Proof, right to left' };

  const { identity } = useProof();
  const { arrow, preamble, givens, lemmas, claims } = $derived(direction);
  const steps = $derived([...lemmas, ...claims].reduce((sum, s) => sum + (s.rewritings || 1), 0));
  const size = $derived(
    (lemmas.length > 0 ? `${plural(lemmas.length, 'lemma')}, ` : '') + plural(steps, 'step'),
  );
</script>

<Disclosure label={arrow ? HEADINGS[arrow] : 'Proof'} note={size} open>
  {#if preamble.length > 0}
    <div class="prose">
      {#each preamble as sentence, index (index)}<p><Sentence {sentence} /></p>{/each}
    </div>
  {/if}
  {#if givens.length > 0}
    <div class="givens">
      <Folded items={givens} first={6} noun="hypotheses">
        {#snippet children({ label, equation, source })}
          <span class="label muted">{label}</span>
          <div class="given">
            <Math latex={equationToLatex(equation, identity)} />
            <span class="source muted"><Sentence sentence={source} /></span>
          </div>
        {/snippet}
      </Folded>
    </div>
  {/if}
  <Folded items={lemmas} first={5} noun="lemmas">
    {#snippet children(statement)}
      <Statement {statement} open={steps <= FEW_STEPS} />
    {/snippet}
  </Folded>
  <Folded items={claims} first={12} noun="claims">
    {#snippet children(statement)}<Statement {statement} open />{/snippet}
  </Folded>
</Disclosure>

<style>
  .givens {
    display: grid;
    grid-template-columns: 44px minmax(0, 1fr);
    gap: 1px 0;
    align-items: baseline;
  }

  .label {
    font-size: 12px;
    font-weight: 600;
  }

  .given {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
    align-items: baseline;
    justify-content: space-between;
  }

  .source {
    --math-size: 14px;
    font: 14px var(--font-paper);
  }
</style>
