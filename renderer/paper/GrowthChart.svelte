<script lang="ts">
  import { area, format, line, max, scaleLinear } from 'd3';
  import type { Sample } from '../state/jobs.svelte.ts';

  /** At least two, in the order of time. */
  let { samples }: { samples: readonly Sample[] } = $props();

  const HEIGHT = 120;
  const MARGIN = { top: 8, right: 16, bottom: 20, left: 36 };
  const TIME_UNITS = [
    { name: 'h', seconds: 3600 },
    { name: 'min', seconds: 60 },
    { name: 's', seconds: 1 },
  ];

  let width = $state(0);

  const last = $derived(samples[samples.length - 1]);
  const unit = $derived(
    TIME_UNITS.find(({ seconds }) => last.seconds > 4 * seconds) ?? TIME_UNITS[2],
  );
  const time = ({ seconds }: Sample): number => seconds / unit.seconds;
  const x = $derived(
    scaleLinear([time(samples[0]), time(last)], [MARGIN.left, width - MARGIN.right]),
  );
  const largest = $derived(max(samples, ({ size }) => size) || 1);
  const y = $derived(scaleLinear([0, largest], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(3));
  const points = $derived(samples.map((s): [number, number] => [x(time(s)), y(s.size)]));
</script>

<div bind:clientWidth={width}>
  <svg height={HEIGHT} role="img" aria-label="Growth of the basis over time">
    {#each y.ticks(3).filter(Number.isInteger) as tick (tick)}
      <line x1={MARGIN.left} x2={width - MARGIN.right} y1={y(tick)} y2={y(tick)} />
      <text x={MARGIN.left - 6} y={y(tick)} dy="0.32em" text-anchor="end">
        {format('~s')(tick)}
      </text>
    {/each}
    {#each x.ticks(5) as tick (tick)}
      <text x={x(tick)} y={HEIGHT - 4} text-anchor="middle">{tick} {unit.name}</text>
    {/each}
    <path
      class="area"
      d={area()
        .y0(y(0))
        .y1(([, top]) => top)(points)}
    />
    <path class="curve" d={line()(points)} />
  </svg>
</div>

<style>
  svg {
    display: block;
    width: 100%;
  }

  line {
    stroke: var(--border);
  }

  text {
    fill: var(--text-muted);
    font-size: 11px;
  }

  .area {
    fill: var(--accent);
    opacity: 0.1;
  }

  .curve {
    fill: none;
    stroke: var(--accent);
    stroke-linejoin: round;
    stroke-width: 1.75;
  }
</style>
