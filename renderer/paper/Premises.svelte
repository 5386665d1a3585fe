<script lang="ts">
  import type { OutlineStatement } from '../../engine/language/outline.ts';
  import type { Reading } from '../background/reading.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';
  import Premise from './Premise.svelte';

  let { reading }: { reading: Reading } = $props();

  const { document } = useWorkbench().desk;

  /** The order of lines means nothing, so they are sorted as a paper would have them. */
  const HEADINGS: Partial<Record<OutlineStatement['kind'], string>> = {
    other: 'Options',
    arrows: 'Operators',
    operators: 'Operators',
    define: 'Define',
    let: 'Let',
    ideal: 'Let',
    assume: 'Assume',
  };

  const groups = $derived.by(() => {
    const shown = reading.analysis.outline.statements.filter(
      ({ kind, line, latex }) => line !== reading.title?.line && (kind !== 'other' || latex),
    );
    const byHeading = Map.groupBy(shown, ({ kind }) => HEADINGS[kind]);
    return [...new Set(Object.values(HEADINGS))].flatMap((heading) => {
      const statements = byHeading.get(heading);
      return statements ? [{ heading, statements }] : [];
    });
  });
</script>

{#if groups.length > 0}
  <dl class="labelled">
    {#each groups as { heading, statements } (heading)}
      <dt class="caption">{heading}</dt>
      <dd>
        <Folded
          items={statements}
          first={20}
          noun="lines"
          keeps={({ span }) => document.isAtCursor(span)}
        >
          {#snippet children(statement)}<Premise {statement} {reading} />{/snippet}
        </Folded>
      </dd>
    {/each}
  </dl>
{/if}
