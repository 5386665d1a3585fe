<script lang="ts">
  import type { Job } from '../../engine/service/messages.ts';
  import type { Run } from '../state/cards.ts';
  import { isActive } from '../state/jobs.svelte.ts';
  import { runStatus, STATUS_LABELS } from '../state/status.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Math from '../ui/Math.svelte';
  import JobControls from './JobControls.svelte';

  let { run, job }: { run: Run; job: Job | undefined } = $props();

  const { document } = useWorkbench().desk;

  const reworded = $derived(!document.reading.tasks.some(({ text }) => text === run.task.text));
  const label = $derived(STATUS_LABELS[runStatus(run.result, job)].toLowerCase());
  const subject = $derived(isActive(job) ? 'The work below' : `This result (${label})`);
</script>

<div class="note stack">
  <div class="row">
    <p class="grow">The worksheet has changed. {subject} is for its earlier text.</p>
    {#if job && isActive(job)}<JobControls {job} />{/if}
  </div>
  {#if reworded}<p class="muted"><Math latex={run.task.latex} plain={run.task.text} /></p>{/if}
</div>

<style>
  .note {
    gap: 4px;
    padding-left: 10px;
    border-left: 3px solid var(--warn);
    color: var(--warn);
    font-weight: 500;
  }
</style>
