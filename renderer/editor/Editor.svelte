<script lang="ts">
  import { cardStatus } from '../state/status.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import { showVerdicts } from './gutter.ts';

  const { desk, jobs } = useWorkbench();
  const { document } = desk;

  $effect(() => {
    if (document.reading.source !== document.source) return;
    const verdicts = desk.cards.map((card) => ({
      offset: card.task.span.start,
      status: cardStatus(card, jobs.get(card.run?.jobId)),
    }));
    // Each marker mounts a component, which must not belong to this effect.
    queueMicrotask(() => showVerdicts(document.view, verdicts));
  });
</script>

<div {@attach (element) => element.append(document.view.dom)}></div>

<style>
  div {
    flex: 1;
    min-height: 0;
  }
</style>
