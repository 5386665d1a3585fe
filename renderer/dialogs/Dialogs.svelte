<script lang="ts">
  import { useWorkbench } from '../state/workbench.ts';
  import ExportDialog from './ExportDialog.svelte';
  import LibraryDialog from './LibraryDialog.svelte';
  import ReferenceDialog from './ReferenceDialog.svelte';
  import RenameDialog from './RenameDialog.svelte';
  import SettingsDialog from './SettingsDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';
  import TikzDialog from './TikzDialog.svelte';

  const DIALOGS = {
    library: LibraryDialog,
    export: ExportDialog,
    settings: SettingsDialog,
    shortcuts: ShortcutsDialog,
    reference: ReferenceDialog,
    rename: RenameDialog,
    tikz: TikzDialog,
  };

  const { layout } = useWorkbench();
  const Shown = $derived(layout.dialog && DIALOGS[layout.dialog]);
</script>

<Shown />
