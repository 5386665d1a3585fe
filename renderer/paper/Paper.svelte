<script lang="ts">
  import type { Card } from '../state/cards.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';
  import Premises from './Premises.svelte';
  import TaskCard from './TaskCard.svelte';
  import Welcome from './Welcome.svelte';

  const { desk, layout } = useWorkbench();

  const reading = $derived(desk.document.reading);

  function isInUse({ task }: Card): boolean {
    return desk.document.isAtCursor(task.span) || task.line === layout.started?.line;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section aria-label="Results" tabindex="0">
  <div class="sheet stack">
    {#if reading.title?.text}<h2>{reading.title.text}</h2>{/if}
    <Premises {reading} />
    <Folded items={desk.cards} first={30} noun="goals and procedures" keeps={isInUse}>
      {#snippet children(card)}<TaskCard {card} />{/snippet}
    </Folded>
    {#if desk.cards.length === 0}<Welcome />{/if}
    <Folded items={desk.orphans} first={3} noun="results of deleted lines">
      {#snippet children(card)}<TaskCard {card} deleted />{/snippet}
    </Folded>
  </div>
</section>

<style>
  section {
    position: relative;
    flex: 1;
    overflow-y: auto;
    background: var(--background);
    outline-offset: -2px;
    scroll-padding-top: 48px;
  }

  .sheet {
    gap: 14px;
    max-width: 900px;
    margin: 0 auto;
    /* The room below lets the last card scroll up before its result has come. */
    padding: 22px 24px 30vh;
  }

  h2 {
    font: 700 21px/1.25 var(--font-paper);
    overflow-wrap: anywhere;
  }
</style>
