<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import Save from '@lucide/svelte/icons/save';
  import { useWorkbench } from '../state/workbench.ts';
  import Dialog from '../ui/Dialog.svelte';
  import SearchField from '../ui/SearchField.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ComputationList from './ComputationList.svelte';
  import ExampleGallery from './ExampleGallery.svelte';
  import WorksheetList from './WorksheetList.svelte';

  const TABS = { worksheets: 'Worksheets', examples: 'Examples', computations: 'Computations' };
  const LISTS = {
    worksheets: WorksheetList,
    examples: ExampleGallery,
    computations: ComputationList,
  };

  const workbench = useWorkbench();
  const { layout } = workbench;

  let search = $state('');
  const List = $derived(LISTS[layout.libraryTab]);
</script>

<Dialog title="Library" width="900px" height="660px">
  <div class="bar row">
    <Tabs label="Shelf" options={TABS} bind:value={layout.libraryTab} />
    <SearchField placeholder="Search {layout.libraryTab}" bind:value={search} />
  </div>
  {#key layout.libraryTab}
    <div class="list"><List search={search.trim()} /></div>
  {/key}
  <div class="foot row">
    <button class="button primary" onclick={() => workbench.perform('new')}>
      <Plus size={15} />New worksheet
    </button>
    <button class="button" onclick={() => workbench.perform('open')}>
      <FolderOpen size={15} />Open a file…
    </button>
    <button class="button" onclick={() => (layout.dialog = 'tikz')}>
      <ClipboardPaste size={15} />Paste tikz-cd…
    </button>
    <span class="grow"></span>
    <button class="button" onclick={() => workbench.perform('save-as')}>
      <Save size={15} />Save as .cof…
    </button>
  </div>
</Dialog>

<style>
  .bar {
    flex-wrap: wrap;
    gap: 8px 12px;
    padding: 0 20px 12px;
    border-bottom: 1px solid var(--border);
  }

  .list {
    flex: 1;
    padding: 8px 12px;
    overflow-y: auto;
  }

  .foot {
    flex-wrap: wrap;
    padding: 12px 20px;
    border-top: 1px solid var(--border);
  }
</style>
