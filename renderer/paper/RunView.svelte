<script lang="ts">
  import type { Job } from '../../engine/service/messages.ts';
  import { taskAt } from '../background/reading.ts';
  import type { Run } from '../state/cards.ts';
  import { isActive } from '../state/jobs.svelte.ts';
  import AnswerView from './answer/AnswerView.svelte';
  import { notationOf } from './notation.ts';
  import Progress from './Progress.svelte';
  import ProvedView from './proof/ProvedView.svelte';
  import RefutedView from './RefutedView.svelte';
  import UndecidedView from './UndecidedView.svelte';

  let { run, job }: { run: Run; job: Job | undefined } = $props();

  /** Most jobs are over by then, and their progress would only flash by. */
  const QUICK_SECONDS = 0.5;

  const result = $derived(run.result);
  const task = $derived(taskAt(run.reading, run.task.line));
  const notation = $derived(notationOf(run.reading));
  const unfinished = $derived(!result || result.status === 'open');
</script>

{#if job?.foreign}<p class="muted">Another Cofactor process is working on this.</p>{/if}
{#if job?.message}<p class:error-text={job.state === 'failed'}>{job.message}</p>{/if}
{#if job && job.state !== 'done' && unfinished && job.seconds > QUICK_SECONDS}<Progress
    {job}
  />{/if}
{#if result?.kind === 'compute'}
  {#if task?.kind === 'compute'}
    <AnswerView answer={result} computation={task} jobId={run.jobId} {notation} />
  {/if}
{:else if result?.status === 'proved'}
  <ProvedView proved={result} goal={task?.kind === 'prove' ? task : undefined} />
{:else if result?.status === 'refuted'}
  <RefutedView refuted={result} />
{:else if result && !isActive(job)}
  <UndecidedView undecided={result} {notation} />
{/if}
