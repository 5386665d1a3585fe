<script lang="ts">
  import { typeset } from './typeset.ts';

  /** `plain` stands in where there is no `latex`, or it cannot be typeset. */
  let { latex, plain }: { latex: string | undefined; plain?: string } = $props();
</script>

<span {@attach (element) => typeset(element, latex, plain)}></span>

<style>
  span {
    position: relative;
    overflow-wrap: anywhere;
  }

  span :global(.katex) {
    font-size: var(--math-size, 16px);
    line-height: 1.55;
  }

  span :global(.marked) {
    padding: 1px 1px 2px;
    border-radius: 3px;
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
