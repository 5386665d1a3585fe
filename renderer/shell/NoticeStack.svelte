<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Notice } from '../state/notices.svelte.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import IconButton from '../ui/IconButton.svelte';

  const { notices } = useWorkbench();

  function act({ topic, tone, action }: Notice): void {
    // An error stays until its cause is gone.
    if (tone !== 'error') notices.dismiss(topic);
    action?.perform();
  }
</script>

<div class="notices stack">
  {#each notices.all as notice (notice.topic)}
    {@const Icon = notice.tone === 'info' ? Info : TriangleAlert}
    <div class="notice row {notice.tone}" role="alert">
      <Icon size={16} />
      <div class="grow">
        <p>{notice.text}</p>
        {#each notice.details ?? [] as detail, index (index)}
          <p class="detail muted">{detail}</p>
        {/each}
      </div>
      {#if notice.action}
        <button class="button" onclick={() => act(notice)}>{notice.action.label}</button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(notice.topic)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 400;
    bottom: 42px;
    left: 16px;
    width: min(600px, calc(100vw - 32px));
  }

  .notice {
    gap: 10px;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  /* A dialog or a small window has no corner to spare, so there they take room of their own. */
  :global(dialog) .notices {
    position: static;
    flex: none;
    gap: 0;
    width: auto;
  }

  :global(dialog) .notice {
    padding-left: 20px;
    border-width: 1px 0 0;
    border-radius: 0;
    background: var(--background);
    box-shadow: none;
  }

  @media (width < 860px) {
    .notices {
      position: static;
      gap: 0;
      width: auto;
    }

    .notice {
      border-width: 1px 0 0;
      border-radius: 0;
      box-shadow: none;
    }
  }

  .detail {
    display: -webkit-box;
    overflow: hidden;
    font-size: 12.5px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .info > :global(svg) {
    color: var(--accent);
  }

  .warning > :global(svg) {
    color: var(--warn);
  }

  .error > :global(svg) {
    color: var(--bad);
  }
</style>
