<script lang="ts">
  import Math from '../ui/Math.svelte';
  import Key from './Key.svelte';
</script>

<div>
  <span class="sample" aria-hidden="true">
    <Math latex={'H_1 \\xrightarrow{\\qquad\\textstyle A\\qquad} H_2'} />
  </span>
  <p class="lead">Drag anywhere to draw an operator</p>
  <p>Or press <Key keys="A" /> here, or type <code>A : H1 -> H2</code> in the text.</p>
  <p>Double-click to make a space.</p>
</div>

<style>
  div {
    position: absolute;
    inset: 0 48px;
    display: grid;
    gap: 2px;
    place-content: center;
    background: radial-gradient(closest-side, var(--surface) 45%, transparent 80%);
    color: var(--text-muted);
    text-align: center;
    pointer-events: none;
  }

  .sample {
    --math-size: 22px;

    margin-bottom: 8px;
  }

  .lead {
    color: var(--text);
    font-size: 15px;
    font-weight: 600;
  }

  code {
    white-space: nowrap;
  }

  @container canvas (height < 200px) {
    .sample {
      display: none;
    }
  }
</style>
