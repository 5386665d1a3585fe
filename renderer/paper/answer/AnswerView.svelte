<script lang="ts">
  import type { Answer } from '../../../engine/certificate/result.ts';
  import { identityOf } from '../../background/reading.ts';
  import type { Run } from '../../state/cards.ts';
  import Disclosure from '../../ui/Disclosure.svelte';
  import { formatCount } from '../../ui/format.ts';
  import { summarise } from './summary.ts';
  import ElementList from './ElementList.svelte';

  let { answer, run }: { answer: Answer; run: Run } = $props();

  const computation = $derived(
    run.reading.analysis.worksheet?.tasks.find(({ line }) => line === run.task.line),
  );
  const jobId = $derived(run.jobId);
</script>

{#if computation?.kind === 'compute'}
  <p class="prose">{summarise(answer, computation)}</p>
  {#if answer.remark}<p>{answer.remark}</p>{/if}
  {#if answer.certainty === 'probable'}
    <p class="muted">
      The coefficients were lifted from computations modulo primes. They are very probably right,
      but have not been verified in rational arithmetic.
    </p>
  {/if}
  {#if answer.hilbert}
    <Disclosure label="Normal paths of length 0, 1, 2, …" open>
      <p class="prose">{answer.hilbert.map(formatCount).join('; ')}</p>
    </Disclosure>
  {/if}
  {#if answer.count > 0}
    <ElementList {jobId} {answer} {computation} identity={identityOf(run.reading)} />
  {/if}
  {#if answer.method}<p class="method muted">Method: {answer.method}.</p>{/if}
{/if}

<style>
  .method {
    font-size: 12px;
  }
</style>
