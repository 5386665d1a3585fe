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

<div class="notices">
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
  /* They take room of their own: floating, they would cover the drawing or a dialog's buttons. */
  .notices {
    flex: none;
    max-height: 35vh;
    overflow-y: auto;
  }

  .notice {
    gap: 10px;
    padding: 8px 12px 8px 20px;
    border-top: 1px solid var(--border);
    background: color-mix(in srgb, var(--tone) 8%, var(--surface-raised));
    overflow-wrap: anywhere;
  }

  .notice > :global(svg) {
    color: var(--tone);
  }

  .detail {
    display: -webkit-box;
    overflow: hidden;
    font-size: 12.5px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .info {
    --tone: var(--accent);
  }

  .warning {
    --tone: var(--warn);
  }

  .error {
    --tone: var(--bad);
  }
</style>
