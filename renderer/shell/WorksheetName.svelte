<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Autosave } from '../state/autosave.svelte.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import NameInput from '../ui/NameInput.svelte';

  let { autosave }: { autosave: Autosave } = $props();

  const workbench = useWorkbench();
  const { library, notices } = workbench;

  let renaming = $state(false);

  function ondone(name?: string): void {
    renaming = false;
    if (name) void notices.attempt(async () => library.rename(await autosave.flush(), name));
  }
</script>

{#if renaming}
  <NameInput name={autosave.name} {ondone} />
{:else}
  <button class="name clipped" title="Rename this worksheet" onclick={() => (renaming = true)}>
    {autosave.name}
  </button>
  {#if autosave.failure === undefined}
    <span class="state muted">{autosave.saved ? 'Saved' : 'Saving…'}</span>
  {:else}
    <button
      class="button quiet small error-text"
      title="{autosave.failure} Click to save to a file."
      onclick={() => workbench.perform('save')}
    >
      <TriangleAlert size={14} />Not saved
    </button>
  {/if}
{/if}

<style>
  .name {
    height: 30px;
    padding: 0 8px;
    border-radius: var(--radius);
    font-weight: 600;
  }

  .name:hover {
    background: var(--hover);
  }

  .state {
    font-size: 12px;
  }
</style>
