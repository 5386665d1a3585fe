<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import NoticeStack from '../shell/NoticeStack.svelte';
  import { useWorkbench } from '../state/workbench.ts';
  import IconButton from './IconButton.svelte';

  type Props = { title: string; width: string; height?: string; children: Snippet };

  let { title, width, height, children }: Props = $props();

  const { layout } = useWorkbench();
  const titleId = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-first-focus]') ?? dialog).focus();
    return () => {
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }

  /** `close` comes a frame after `cancel`, when another dialog may have taken this one's place. */
  function close({ currentTarget }: { currentTarget: Element }): void {
    if (currentTarget.isConnected) layout.closeDialog();
  }
</script>

<dialog
  aria-labelledby={titleId}
  closedby="any"
  tabindex="-1"
  style:width
  style:height
  oncancel={close}
  onclose={close}
  {@attach showModal}
>
  <div class="head row">
    <h2 id={titleId} class="grow">{title}</h2>
    <IconButton icon={X} label="Close" onclick={() => layout.closeDialog()} />
  </div>
  {@render children()}
  <!-- A modal dialog makes the rest of the page inert, so the notices move into it. -->
  <NoticeStack />
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 32px);
    max-height: calc(100vh - 32px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
    outline: none;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  dialog::backdrop {
    background: rgb(12 14 20 / 38%);
  }

  .head {
    padding: 12px 12px 8px 20px;
  }

  h2 {
    font-size: 16px;
    font-weight: 600;
  }
</style>
