<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleEllipsis from '@lucide/svelte/icons/circle-ellipsis';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import CircleSlash from '@lucide/svelte/icons/circle-slash';
  import CircleStop from '@lucide/svelte/icons/circle-stop';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Clock from '@lucide/svelte/icons/clock';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import Play from '@lucide/svelte/icons/play';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { STATUS_COLOURS, type Status } from '../state/status.ts';

  let { status }: { status: Status } = $props();

  const ICONS = {
    idle: Play,
    stale: RefreshCw,
    queued: Clock,
    running: LoaderCircle,
    paused: CirclePause,
    interrupted: CirclePause,
    cancelled: CircleStop,
    failed: CircleAlert,
    proved: CircleCheck,
    refuted: CircleX,
    unprovable: CircleSlash,
    open: CircleDashed,
    complete: CircleCheck,
    truncated: CircleEllipsis,
  };

  const Icon = $derived(ICONS[status]);
</script>

<span class:spinning={status === 'running'} style:color={STATUS_COLOURS[status]}>
  <Icon size={15} strokeWidth={2.25} />
</span>

<style>
  span {
    display: inline-grid;
    flex: none;
    place-items: center;
  }

  .spinning {
    animation: spin 1.2s steps(24) infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
