<script lang="ts">
  import katex from 'katex';

  /** `plain` stands in where there is no `latex`, or too much of it to typeset at once. */
  let { latex, plain }: { latex: string | undefined; plain?: string } = $props();

  const MAX_CHARACTERS = 6000;

  function typeset(element: HTMLElement): void {
    const text = plain ?? latex ?? '';
    try {
      if (latex === undefined || latex.length > MAX_CHARACTERS) return showPlain(element, text);
      katex.render(latex, element, {
        strict: false,
        trust: ({ command }) => command === '\\htmlClass',
      });
    } catch {
      showPlain(element, text);
    }
  }

  function showPlain(element: HTMLElement, text: string): void {
    const code = document.createElement('code');
    code.textContent = text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)} …` : text;
    element.replaceChildren(code);
  }
</script>

<span {@attach typeset}></span>

<style>
  span {
    position: relative;
    overflow-wrap: anywhere;
  }

  span :global(.katex) {
    font-size: var(--math-size, 16px);
    line-height: 1.55;
  }
</style>
