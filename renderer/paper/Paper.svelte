<script lang="ts">
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';
  import Premise from './Premise.svelte';
  import TaskCard from './TaskCard.svelte';
  import Welcome from './Welcome.svelte';

  const { desk } = useWorkbench();

  const reading = $derived(desk.document.reading);
  const premises = $derived(
    reading.analysis.outline.statements.filter(({ kind, span }) => {
      const isTitle = /^title\b/i.test(reading.source.slice(span.start, span.end));
      return kind !== 'prove' && kind !== 'compute' && kind !== 'space' && !isTitle;
    }),
  );

  // While the text has an error it has no title; the last one stays, so that nothing jumps.
  let lastTitle: string | undefined;
  const title = $derived.by(() => {
    const { worksheet } = reading.analysis;
    if (worksheet) lastTitle = worksheet.title;
    return lastTitle;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section aria-label="Results" tabindex="0">
  <div class="sheet stack">
    {#if title}<h2>{title}</h2>{/if}
    {#if premises.length > 0}
      <div class="premises">
        <Folded items={premises} first={40} noun="statements">
          {#snippet children(statement)}<Premise {statement} {reading} />{/snippet}
        </Folded>
      </div>
    {/if}
    <Folded items={desk.cards} first={30} noun="goals and procedures">
      {#snippet children(card)}<TaskCard {card} />{/snippet}
    </Folded>
    {#if desk.cards.length === 0}<Welcome />{/if}
    {#each desk.orphans as card (card.run?.jobId)}
      <TaskCard {card} deleted />
    {/each}
  </div>
</section>

<style>
  section {
    position: relative;
    height: 100%;
    overflow-y: auto;
    background: var(--background);
    outline-offset: -2px;
  }

  .sheet {
    gap: 14px;
    max-width: 900px;
    margin: 0 auto;
    padding: 22px 24px 48px;
  }

  h2 {
    font: 700 21px/1.25 var(--font-paper);
    overflow-wrap: anywhere;
  }
</style>
