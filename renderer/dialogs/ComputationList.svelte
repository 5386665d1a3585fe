<script lang="ts">
  import { onMount } from 'svelte';
  import { useWorkbench } from '../state/workbench.ts';
  import Folded from '../ui/Folded.svelte';
  import { matches } from '../ui/search.ts';
  import ComputationRow from './ComputationRow.svelte';

  let { search }: { search: string } = $props();

  const { jobs, notices } = useWorkbench();

  const found = $derived(
    jobs.all
      .filter((job) => matches(search, `${job.title} ${job.statement}`))
      .sort((a, b) => Number(a.state === 'done') - Number(b.state === 'done')),
  );

  onMount(() => void notices.attempt(() => jobs.refresh()));
</script>

<Folded items={found} first={100} noun="computations">
  {#snippet children(job)}
    {#key job.id}<ComputationRow {job} />{/key}
  {/snippet}
</Folded>
{#if found.length === 0}
  <p class="empty">
    {search
      ? `No computation mentions “${search}”.`
      : 'Whatever you run is saved here, and can be paused and resumed at any time.'}
  </p>
{/if}
