<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { keyLabels } from './format.ts';

  type Props = {
    icon: LucideIcon;
    label: string;
    keys?: string;
    disabled?: boolean;
    onclick(): void;
  };

  let { icon: Icon, label, keys, disabled, onclick }: Props = $props();

  const title = $derived(keys ? `${label} (${keyLabels(keys).join('+')})` : label);
</script>

<button type="button" aria-label={label} {title} {disabled} {onclick}><Icon size={16} /></button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 30px;
    height: 30px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }

  button:enabled:hover {
    background: var(--hover);
    color: var(--text);
  }
</style>
