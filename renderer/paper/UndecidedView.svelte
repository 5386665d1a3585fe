<script lang="ts">
  import type { Undecided } from '../../engine/certificate/result.ts';
  import Disclosure from '../ui/Disclosure.svelte';
  import type { Notation } from './notation.ts';
  import Polynomial from './Polynomial.svelte';

  let { undecided, notation }: { undecided: Undecided; notation: Notation } = $props();

  const { status, tried, normalForms, remark } = $derived(undecided);
</script>

<p class="prose">
  {#if status === 'open'}
    No proof or counterexample yet. The statement may still be true.
  {:else}
    This does not follow from the assumptions alone, though it may still hold for matrices.
  {/if}
</p>
{#if remark}<p class="muted">{remark}</p>{/if}
<div>
  {#if normalForms.length > 0}
    <Disclosure label="What is left to show" open>
      {#each normalForms as polynomial, index (index)}
        <p><Polynomial {polynomial} {notation} after="= 0" /></p>
      {/each}
    </Disclosure>
  {/if}
  {#if tried.length > 0}
    <Disclosure label="What was tried">
      <ul>
        {#each tried as { method, reached }, index (index)}
          <li>{method}: <span class="muted">{reached}</span></li>
        {/each}
      </ul>
    </Disclosure>
  {/if}
</div>
