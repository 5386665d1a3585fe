<script lang="ts">
  import { REFERENCE } from '../editor/reference.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { matches } from '../ui/search.ts';
  import SearchField from '../ui/SearchField.svelte';

  let search = $state('');

  const sections = $derived(
    Object.entries(REFERENCE).flatMap(([heading, all]) => {
      const lines = all.filter(({ signature, summary }) =>
        matches(search, `${heading} ${signature} ${summary}`),
      );
      return lines.length > 0 ? [{ heading, lines }] : [];
    }),
  );
</script>

<Dialog title="What you can write" width="820px" height="660px">
  <div class="bar row"><SearchField placeholder="Search the language" bind:value={search} /></div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <section aria-label="Language" tabindex="0">
    {#each sections as { heading, lines } (heading)}
      <h3 class="caption">{heading}</h3>
      <dl class="labelled">
        {#each lines as { signature, summary } (signature)}
          <dt><code>{signature}</code></dt>
          <dd>{summary}</dd>
        {/each}
      </dl>
    {:else}
      <p class="empty">Nothing mentions “{search}”.</p>
    {/each}
  </section>
</Dialog>

<style>
  .bar {
    padding: 0 20px 12px;
    border-bottom: 1px solid var(--border);
  }

  section {
    flex: 1;
    padding: 0 20px 20px;
    overflow-y: auto;
    outline-offset: -2px;
  }

  h3 {
    margin: 20px 0 8px;
  }

  dl {
    grid-template-columns: 3fr 5fr;
    row-gap: 6px;
  }

  dt {
    color: var(--syntax-keyword);
  }
</style>
