<script lang="ts">
  import { onMount } from 'svelte';
  import type { Settings } from '../../engine/service/messages.ts';
  import { useWorkbench } from '../state/workbench.ts';
  import FormDialog from './FormDialog.svelte';

  const FIELDS = [
    {
      key: 'goalSeconds',
      label: 'Time for a goal',
      help: 'A goal pauses after this long, and can be resumed. 0 means never.',
      unit: 'seconds',
      min: 0,
    },
    {
      key: 'threads',
      label: 'Processor cores',
      help: 'Running computations share this many.',
      unit: 'cores',
      min: 1,
    },
    {
      key: 'memoryMegabytes',
      label: 'Memory',
      help: 'A computation saves its work and pauses before it takes more.',
      unit: 'MB',
      min: 64,
    },
  ] as const;

  const { port, notices } = useWorkbench();

  let settings: { -readonly [Key in keyof Settings]: Settings[Key] } | undefined = $state();

  onMount(
    () => void notices.attempt(async () => (settings = await port.call('loadSettings', null))),
  );

  async function submit(): Promise<void> {
    if (settings) await port.call('saveSettings', $state.snapshot(settings));
  }
</script>

<FormDialog title="Settings" width="520px" action="Save" {submit}>
  {#if settings}
    {#each FIELDS as { key, label, help, unit, min } (key)}
      <label class="row">
        <span class="grow">{label}<small class="muted">{help}</small></span>
        <input class="field" type="number" required {min} bind:value={settings[key]} />
        <span class="unit muted">{unit}</span>
      </label>
    {/each}
  {/if}
</FormDialog>

<style>
  .grow {
    padding-right: 16px;
    font-weight: 600;
  }

  small {
    display: block;
    font-size: 12.5px;
    font-weight: 400;
  }

  input {
    width: 92px;
  }

  .unit {
    width: 54px;
  }
</style>
