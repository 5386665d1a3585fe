<script lang="ts">
  import { useWorkbench } from '../state/workbench.ts';

  const { layout } = useWorkbench();

  const STEPS = [
    ['Declare operators, or draw them as arrows.', 'A : U -> V'],
    ['Write down what you know.', 'assume isometry(A)'],
    ['Say what should follow, and press Prove.', 'prove projection(A A^*)'],
  ];
</script>

<div class="stack">
  <h2 class="caption">State a theorem</h2>
  <ol class="stack">
    {#each STEPS as [advice, example] (example)}
      <li>
        <p class="prose">{advice}</p>
        <code class="muted">{example}</code>
      </li>
    {/each}
  </ol>
  <p class="row">
    <button class="button" onclick={() => layout.showLibrary('examples')}>
      Browse the examples
    </button>
    <button class="button" onclick={() => (layout.dialog = 'reference')}>What you can write</button>
  </p>
</div>

<style>
  .row {
    flex-wrap: wrap;
  }

  div {
    gap: 14px;
    padding: 18px 20px;
    border: 1px dashed var(--border);
    border-radius: 10px;
  }
</style>
