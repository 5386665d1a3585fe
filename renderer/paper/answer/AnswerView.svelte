<script lang="ts">
  import type { Answer } from '../../../engine/certificate/result.ts';
  import type { Computation } from '../../../engine/language/worksheet.ts';
  import Disclosure from '../../ui/Disclosure.svelte';
  import type { Notation } from '../notation.ts';
  import ElementList from './ElementList.svelte';
  import { summarise } from './summary.ts';

  type Props = { jobId: number; answer: Answer; computation: Computation; notation: Notation };

  let { jobId, answer, computation, notation }: Props = $props();
</script>

<p class="prose">{summarise(answer, computation)} {answer.remark}</p>
{#if answer.certainty === 'probable'}
  <p class="muted">
    The coefficients were lifted from computations modulo primes. They are very probably right, but
    have not been verified in rational arithmetic.
  </p>
{/if}
{#if answer.hilbert}
  <Disclosure label="Normal paths of length 0, 1, 2, …" open>
    <p class="prose">{answer.hilbert.join(', ')}</p>
  </Disclosure>
{/if}
{#if answer.count > 0}
  <ElementList {jobId} {answer} {computation} {notation} />
{/if}
{#if answer.method}<p class="method muted">Method: {answer.method}.</p>{/if}

<style>
  .method {
    font-size: 12px;
  }
</style>
