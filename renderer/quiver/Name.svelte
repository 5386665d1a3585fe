<script lang="ts">
  import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
  import { nameToLatex } from '../../engine/language/latex.ts';
  import Math from '../ui/Math.svelte';

  const { name }: { name: string } = $props();
  const latex = $derived(name === UNNAMED ? '\\bullet' : nameToLatex(name));
</script>

<Math {latex} plain={name} />
