<script lang="ts">
  import { toNamed } from '../../engine/algebra/named.ts';
  import type { Polynomial as Sum } from '../../engine/algebra/polynomial.ts';
  import type { Quiver } from '../../engine/algebra/quiver.ts';
  import type { Implication } from '../../engine/language/worksheet.ts';
  import type { Notation } from './notation.ts';
  import Polynomial from './Polynomial.svelte';

  type Props = { quiver: Quiver; implication: Implication; notation: Notation };

  let { quiver, implication, notation }: Props = $props();
</script>

{#snippet vanishes(factor: Sum, rest: string)}
  {@const [open, close] = factor.terms.length > 1 ? ['(', ')'] : ['', '']}
  {@const isLeft = implication.side === 'left'}
  <Polynomial
    polynomial={toNamed(quiver, factor)}
    {notation}
    before={isLeft ? open : `\\xi ${open}`}
    after="{close}{isLeft ? ' \\xi' : ''} = 0{rest}"
  />
{/snippet}

{@render vanishes(implication.if, ' \\implies {}')}{@render vanishes(implication.then, '')}
