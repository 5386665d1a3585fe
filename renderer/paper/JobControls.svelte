<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Job } from '../../engine/service/messages.ts';
  import { isActive, isResumable } from '../state/jobs.svelte.ts';
  import { useWorkbench } from '../state/workbench.ts';

  let { job }: { job: Job } = $props();

  const { jobs, notices } = useWorkbench();

  const active = $derived(isActive(job));

  function toggle(): void {
    void notices.attempt(() => (active ? jobs.pause(job.id) : jobs.resume(job.id)));
  }
</script>

{#if !job.foreign && (active || isResumable(job))}
  <button class="button small" onclick={toggle}>
    {#if active}<Pause size={12} />Pause{:else}<Play size={12} />Resume{/if}
  </button>
  <button class="button small" onclick={() => notices.attempt(() => jobs.cancel(job.id))}>
    Cancel
  </button>
{/if}

<style>
  button {
    color: var(--text);
  }
</style>
