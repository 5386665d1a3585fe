<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../state/notices.svelte.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import Dialog from '../ui/Dialog.svelte';

  type Props = {
    title: string;
    width: string;
    /** The label of the button that submits. */
    action: string;
    /** The dialog closes if this succeeds, and else shows why not. */
    submit(): Promise<void>;
    children: Snippet;
  };

  let { title, width, action, submit, children }: Props = $props();

  const { layout } = useWorkbench();

  let failure: string | undefined = $state();

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      await submit();
      layout.closeDialog();
    } catch (error) {
      failure = messageOf(error);
    }
  }
</script>

<Dialog {title} {width}>
  <form class="stack" {onsubmit} oninput={() => (failure = undefined)}>
    {@render children()}
    {#if failure}<p class="error-text" role="alert">{failure}</p>{/if}
    <div class="row">
      <button class="button" type="button" onclick={() => layout.closeDialog()}>Cancel</button>
      <button class="button primary">{action}</button>
    </div>
  </form>
</Dialog>

<style>
  form {
    gap: 16px;
    padding: 4px 20px 16px;
    overflow-y: auto;
  }

  div {
    justify-content: end;
  }
</style>
