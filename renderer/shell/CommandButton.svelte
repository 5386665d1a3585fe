<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { COMMANDS, type CommandName } from '../state/commands.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import IconButton from '../ui/IconButton.svelte';

  type Props = { command: CommandName; icon: LucideIcon; disabled?: boolean };

  let { command, icon, disabled }: Props = $props();

  const workbench = useWorkbench();
  const { label, keys } = $derived(COMMANDS[command]);
</script>

<IconButton {icon} {label} {keys} {disabled} onclick={() => workbench.perform(command)} />
