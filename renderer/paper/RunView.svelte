<script lang="ts">
  import type { Job } from '../../engine/service/messages.ts';
  import { identityOf } from '../background/reading.ts';
  import type { Run } from '../state/cards.ts';
  import { isActive } from '../state/jobs.svelte.ts';
  import AnswerView from './answer/AnswerView.svelte';
  import Progress from './Progress.svelte';
  import ProvedView from './proof/ProvedView.svelte';
  import RefutedView from './RefutedView.svelte';
  import UndecidedView from './UndecidedView.svelte';

  let { run, job }: { run: Run; job: Job | undefined } = $props();

  const result = $derived(run.result);
  const unfinished = $derived(!result || result.status === 'open');
</script>

{#if job?.foreign}<p class="muted">Another Cofactor process is working on this.</p>{/if}
{#if job?.message}<p class:error-text={job.state === 'failed'}>{job.message}</p>{/if}
{#if job && job.state !== 'done' && unfinished}<Progress {job} />{/if}
{#if result?.kind === 'compute'}
  <AnswerView answer={result} {run} />
{:else if result?.status === 'proved'}
  <ProvedView proved={result} />
{:else if result?.status === 'refuted'}
  <RefutedView refuted={result} />
{:else if result && !isActive(job)}
  <UndecidedView undecided={result} identity={identityOf(run.reading)} />
{/if}
