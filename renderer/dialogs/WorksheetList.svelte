<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import FileText from '@lucide/svelte/icons/file-text';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash';
  import type { WorksheetSummary } from '../../engine/service/messages.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import { formatDate } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import NameInput from '../ui/NameInput.svelte';

  let { search }: { search: string } = $props();

  const { desk, layout, library, notices } = useWorkbench();

  let worksheets: readonly WorksheetSummary[] | undefined = $state.raw();
  let renaming: number | undefined = $state();

  $effect(() => {
    const [wanted] = [search, library.version];
    void notices.attempt(async () => (worksheets = await library.list(wanted)));
  });

  async function open(id: number): Promise<void> {
    if (id !== desk.id) await library.open(id);
    layout.closeDialog();
  }

  function rename(id: number, name: string | undefined): void {
    renaming = undefined;
    if (name) void notices.attempt(() => library.rename(id, name));
  }
</script>

<ul aria-label="Worksheets">
  {#each worksheets ?? [] as worksheet (worksheet.id)}
    {@const { id, name, updatedAt } = worksheet}
    <li class="row" class:current={id === desk.id}>
      <FileText size={16} />
      {#if renaming === id}
        <NameInput {name} ondone={(name) => rename(id, name)} />
      {:else}
        <button class="name grow clipped" onclick={() => notices.attempt(() => open(id))}>
          {name}
        </button>
      {/if}
      <span class="date muted">{formatDate(updatedAt)}</span>
      <IconButton icon={Pencil} label="Rename" onclick={() => (renaming = id)} />
      <IconButton
        icon={Copy}
        label="Duplicate"
        onclick={() => notices.attempt(() => library.duplicate(id))}
      />
      <IconButton
        icon={Trash}
        label="Delete"
        onclick={() => notices.attempt(() => library.delete(worksheet))}
      />
    </li>
  {/each}
</ul>
{#if worksheets?.length === 0}
  <p class="empty">No worksheet has “{search}” in its name or text.</p>
{/if}

<style>
  li {
    gap: 2px;
    height: 42px;
    padding: 0 4px 0 10px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  li.current {
    background: var(--accent-soft);
  }

  li > :global(svg) {
    margin-right: 8px;
    color: var(--text-muted);
  }

  .name {
    height: 100%;
    font-weight: 500;
  }

  .date {
    margin: 0 10px;
    font-size: 12.5px;
    white-space: nowrap;
  }
</style>
