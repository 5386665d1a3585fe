<script lang="ts">
  import type { Proved } from '../../../engine/certificate/result.ts';
  import type { Goal } from '../../../engine/language/worksheet.ts';
  import type { ProofOutline } from '../../background/proofs.ts';
  import { messageOf } from '../../state/notices.svelte.ts';
  import { useWorkbench } from '../../state/workbench.ts';
  import { describeSetting } from '../wording.ts';
  import Hypotheses from './Hypotheses.svelte';
  import Proof from './Proof.svelte';
  import Witnesses from './Witnesses.svelte';

  let { proved, goal }: { proved: Proved & { method?: string }; goal?: Goal } = $props();

  const { thread } = useWorkbench();

  const certificate = $derived(proved.certificate);
  let opened: Promise<{ key: string; outline: ProofOutline }> | undefined = $state.raw();

  $effect(() => {
    const key = crypto.randomUUID();
    opened = thread.do('openProof', key, certificate).then((outline) => ({ key, outline }));
    return () => void thread.do('closeProof', key);
  });
</script>

{#await opened}
  <p class="muted">Writing out the proof…</p>
{:then proof}
  {#if proof}
    <Proof {...proof}>
      <Witnesses directions={proof.outline.directions} {goal} />
      <p class="prose">{describeSetting(proved)}</p>
      <Hypotheses hypotheses={proved.hypotheses} />
    </Proof>
  {/if}
{:catch error}
  <p class="error-text">The proof could not be written out: {messageOf(error)}</p>
{/await}
<p class="checked muted">
  The certificate was accepted by the independent checker.
  {#if proved.method}Method: {proved.method}.{/if}
</p>

<style>
  .checked {
    font-size: 12px;
  }
</style>
