<script lang="ts">
  import type { Job } from '../../engine/service/messages.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import { formatCount, formatSeconds } from '../ui/format.ts';
  import GrowthChart from './GrowthChart.svelte';

  let { job }: { job: Job } = $props();

  const { jobs } = useWorkbench();

  const samples = $derived(jobs.samples(job.id));
  const count = (value: number | undefined): string =>
    value === undefined ? '–' : formatCount(value);
  const figures = $derived({
    Degree: count(job.progress?.degree),
    'Basis size': count(job.progress?.size),
    'Ambiguities waiting': count(job.progress?.waiting),
    Time: formatSeconds(job.seconds),
  });
</script>

<dl>
  {#each Object.entries(figures) as [name, figure] (name)}
    <div>
      <dt class="muted">{name}</dt>
      <dd>{figure}</dd>
    </div>
  {/each}
</dl>
{#if samples.some(({ size }) => size !== samples[0].size)}<GrowthChart {samples} />{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: 2fr 3fr 4fr 3fr;
    gap: 8px;
  }

  dt {
    font-size: 12px;
  }

  dd {
    font-size: 17px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
</style>
