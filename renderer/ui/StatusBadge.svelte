<script lang="ts">
  import { STATUS_COLOURS, STATUS_LABELS, type Status } from '../state/status.ts';
  import StatusIcon from './StatusIcon.svelte';

  let { status }: { status: Status } = $props();
</script>

<span class="badge" style:color={STATUS_COLOURS[status]}>
  <StatusIcon {status} />{STATUS_LABELS[status]}
</span>

<style>
  .badge {
    display: inline-flex;
    flex: none;
    gap: 5px;
    align-items: center;
    height: 24px;
    padding: 0 9px 0 6px;
    border-radius: 12px;
    background: color-mix(in srgb, currentColor 9%, transparent);
    font-size: 12.5px;
    font-weight: 600;
    white-space: nowrap;
  }
</style>
