<script lang="ts">
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';
  import Premises from './Premises.svelte';
  import TaskCard from './TaskCard.svelte';
  import Welcome from './Welcome.svelte';

  const { desk } = useWorkbench();

  const reading = $derived(desk.document.reading);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section aria-label="Results" tabindex="0">
  <div class="sheet stack">
    {#if reading.title?.text}<h2>{reading.title.text}</h2>{/if}
    <Premises {reading} />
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
