<script lang="ts">
  import { rename } from '../../engine/language/rename.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import FormDialog from './FormDialog.svelte';

  const { document } = useWorkbench().desk;
  const { cursor } = document;

  const occurrences = document.reading.analysis.outline.occurrences.flatMap(
    ({ kind, name, span }) =>
      kind === 'operator' || kind === 'space'
        ? [{ id: `${name} (${kind})`, kind, name, span }]
        : [],
  );
  const names = new Map(occurrences.map((occurrence) => [occurrence.id, occurrence]));
  const atCursor = occurrences.find(({ span }) => span.start <= cursor && cursor <= span.end);

  let chosen = $state((atCursor ?? occurrences.at(0))?.id ?? '');
  let newName = $state('');

  async function submit(): Promise<void> {
    const old = names.get(chosen);
    if (!old) throw new Error('This worksheet has no operator or space yet.');
    const { source } = await document.settled();
    const renamed = rename(source, old.kind, old.name, newName.trim());
    if ('reason' in renamed) throw new Error(renamed.reason);
    document.edit(renamed.edits);
  }
</script>

<FormDialog title="Rename everywhere" width="400px" action="Rename" {submit}>
  <div class="row">
    <select class="field grow" aria-label="Old name" bind:value={chosen}>
      {#each names.keys() as id (id)}<option>{id}</option>{/each}
    </select>
    to
    <input
      class="field grow"
      aria-label="New name"
      required
      spellcheck="false"
      data-first-focus
      bind:value={newName}
    />
  </div>
</FormDialog>
