<script lang="ts">
  import type { NamedPolynomial } from '../../engine/algebra/named.ts';
  import { sumToLatex } from '../../engine/export/proof-latex.ts';
  import { formatCount } from '../ui/format.ts';
  import Math from '../ui/Math.svelte';
  import { tidy, type Notation } from './notation.ts';

  type Props = {
    polynomial: NamedPolynomial;
    notation: Notation;
    /** LaTeX to stand on either side. */
    before?: string;
    after?: string;
    /** How many terms show at first. */
    terms?: number;
  };

  let { polynomial, notation, before = '', after = '', terms = 24 }: Props = $props();

  const TERMS_PER_PIECE = 12;
  const TERMS_PER_CLICK = 120;

  let unfolded = $state(0);
  const shown = $derived(tidy(polynomial.slice(0, terms + unfolded), notation.characteristic));
  const hidden = $derived(polynomial.length - shown.length);

  /** A long sum is typeset in pieces, each within the size that is typeset at once. */
  const pieces = $derived.by(() => {
    const pieces = [before + sumToLatex(shown.slice(0, TERMS_PER_PIECE), notation.identity)];
    for (let start = TERMS_PER_PIECE; start < shown.length; start += TERMS_PER_PIECE) {
      const piece = shown.slice(start, start + TERMS_PER_PIECE);
      const sign = piece[0][0].startsWith('-') ? '{}' : '{}+';
      pieces.push(sign + sumToLatex(piece, notation.identity));
    }
    pieces[pieces.length - 1] += (hidden > 0 ? ' + \\cdots ' : ' ') + after;
    return pieces;
  });
</script>

{#each pieces as latex, index (index)}<Math {latex} />{/each}
{#if hidden > 0}
  <button class="link" onclick={() => (unfolded += TERMS_PER_CLICK)}>
    {formatCount(hidden)} more {hidden === 1 ? 'term' : 'terms'}
  </button>
{/if}
