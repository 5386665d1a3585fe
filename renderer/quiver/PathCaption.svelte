<script lang="ts">
  import type { DiagramArrow } from '../../engine/export/drawing/diagram.ts';
  import Math from '../ui/Math.svelte';
  import { latexOf } from './items.ts';

  const { steps }: { steps: readonly DiagramArrow[] } = $props();

  const step = ({ name, to }: DiagramArrow): string =>
    `\\xrightarrow{\\textstyle\\;${latexOf(name)}\\;} ${latexOf(to)}`;
</script>

<Math latex={`${latexOf(steps[0].from)} ${steps.map(step).join(' ')}`} />
