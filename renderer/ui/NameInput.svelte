<script lang="ts">
  type Props = {
    name: string;
    /** With the new name, or with none if it stays as it was. */
    ondone(name?: string): void;
  };

  let { name, ondone }: Props = $props();

  let done = false;

  function finish(text: string): void {
    if (done) return;
    done = true;
    const trimmed = text.trim();
    ondone(trimmed === '' || trimmed === name ? undefined : trimmed);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    finish(event.key === 'Enter' ? event.currentTarget.value : name);
  }

  function selectAll(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }
</script>

<input
  class="field grow"
  aria-label="Worksheet name"
  maxlength="200"
  value={name}
  {onkeydown}
  onblur={({ currentTarget }) => finish(currentTarget.value)}
  {@attach selectAll}
/>
