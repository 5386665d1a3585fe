<script lang="ts">
  import { useWorkbench } from '../state/workbench.ts';
  import FormDialog from './FormDialog.svelte';

  const PLACEHOLDER = '\\begin{tikzcd}\n  U \\arrow[r, "A"] & V\n\\end{tikzcd}';

  const { files, thread } = useWorkbench();

  let text = $state('');

  async function submit(): Promise<void> {
    const imported = await thread.do('importTikzCd', text);
    if (imported.source === undefined) {
      const [{ line, column, message }] = imported.diagnostics.filter(
        (d) => d.severity === 'error',
      );
      throw new Error(`Line ${line}, column ${column}: ${message}`);
    }
    await files.openImported('Diagram', imported);
  }
</script>

<FormDialog title="Paste a tikz-cd diagram" width="600px" action="Open as a worksheet" {submit}>
  <textarea
    class="field"
    aria-label="tikz-cd source"
    placeholder={PLACEHOLDER}
    required
    spellcheck="false"
    data-first-focus
    bind:value={text}></textarea>
</FormDialog>

<style>
  textarea {
    height: 240px;
    padding: 10px;
    font: 12.5px/1.55 var(--font-mono);
    resize: none;
  }
</style>
