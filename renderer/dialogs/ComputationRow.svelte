<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import prettyBytes from 'pretty-bytes';
  import type { Job } from '../../engine/service/messages.ts';
  import JobControls from '../paper/JobControls.svelte';
  import { useWorkbench } from '../state/workbench.ts';
  import { formatSeconds, plural } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import StatusBadge from '../ui/StatusBadge.svelte';

  let { job }: { job: Job } = $props();

  const { desk, jobs, layout, library, notices } = useWorkbench();

  let confirming = $state(false);

  const figures = $derived(
    [
      job.state !== 'done' &&
        job.progress &&
        `degree ${job.progress.degree}, ${plural(job.progress.size, 'element')}`,
      formatSeconds(job.seconds),
      prettyBytes(job.bytes),
      job.foreign && 'in another process',
      job.message,
    ].filter(Boolean),
  );

  async function open(): Promise<void> {
    await library.openJob(job);
    layout.column = 'results';
    layout.closeDialog();
  }

  async function remove(): Promise<void> {
    await jobs.delete(job.id);
    desk.sheet?.runs.forget(job.id);
  }
</script>

<article class="row" aria-label={job.title}>
  <button class="about grow" onclick={() => notices.attempt(open)}>
    <span class="title clipped">{job.title}</span>
    <code class="clipped">{job.statement}</code>
    <span class="figures muted">{figures.join(' · ')}</span>
  </button>
  {#if confirming}
    <span>Delete this saved work for good?</span>
    <button class="button small error-text" onclick={() => notices.attempt(remove)}>Delete</button>
    <button class="button small" onclick={() => (confirming = false)} {@attach (b) => b.focus()}>
      Keep
    </button>
  {:else}
    {#if job.state === 'done'}
      <span class="done muted">Finished</span>
    {:else}
      <StatusBadge status={job.state} />
    {/if}
    <JobControls {job} />
    <IconButton icon={Trash} label="Delete saved work" onclick={() => (confirming = true)} />
  {/if}
</article>

<style>
  article {
    padding: 8px 4px 8px 10px;
    border-radius: var(--radius);
  }

  article:hover {
    background: color-mix(in srgb, var(--hover) 50%, transparent);
  }

  .about {
    display: grid;
  }

  .title {
    font-weight: 600;
  }

  .figures,
  .done {
    font-size: 12.5px;
    font-variant-numeric: tabular-nums;
  }
</style>
