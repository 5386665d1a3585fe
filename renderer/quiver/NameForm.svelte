<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { SYMBOLS } from '../editor/symbols.ts';
  import { commandFor } from '../state/commands.ts';
  import type { Canvas, Form } from './canvas.svelte.ts';
  import { hasEnds, type Typed } from './naming.ts';

  // Reads as the declaration that it writes, and can be typed as one: `A : U -> V`.

  const { canvas, naming, anchor, side }: Form & { canvas: Canvas } = $props();

  const id = $props.id();
  /** Between the form and the label that it names, and the edges of the canvas. */
  const GAP = { label: 22, edge: 6 };
  /** The characters that lead on from each field. */
  const SEPARATORS = { name: [':'], from: ['>', '→'], to: [] as string[] };

  // svelte-ignore state_referenced_locally
  const fields = $state({ from: '', to: '', ...naming });
  const inputs: Partial<Record<keyof Typed, HTMLInputElement>> = $state({});
  let fault: string | undefined = $state();
  let size = $state({ width: 0, height: 0 });

  const spelt = (text: string): string =>
    text.trim().replace(/\\([A-Za-z]+)/g, (command, name) => SYMBOLS.get(name) ?? command);
  const typed: Typed = $derived({
    name: spelt(fields.name),
    from: spelt(fields.from),
    to: spelt(fields.to),
  });

  const corner = $derived.by(() => {
    const { viewport } = canvas;
    const { x, y } = viewport.toScreen(anchor);
    const [above, below] = [y - GAP.label - size.height, y + GAP.label];
    const fitsBelow = below + size.height < viewport.height - GAP.edge;
    const top = above > GAP.edge && (side === 'above' || !fitsBelow) ? above : below;
    const within = (value: number, most: number): number =>
      Math.max(GAP.edge, Math.min(most - GAP.edge, value));
    return {
      x: within(x - size.width / 2, viewport.width - size.width),
      y: within(top, viewport.height - size.height),
    };
  });

  const isOpen = (): boolean => canvas.form?.naming === naming;

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    fault = canvas.finishNaming(naming, typed);
    if (!fault) canvas.viewport.focus();
  }

  function oninput(): void {
    fault = undefined;
    canvas.preview(naming, typed);
  }

  /** Leaving the form accepts it. Leaving the window does not. */
  function onfocusout({ currentTarget, relatedTarget }: FocusEvent): void {
    const stays = (currentTarget as Element).contains(relatedTarget as Node | null);
    if (stays || !isOpen() || !document.hasFocus()) return;
    const reason = canvas.finishNaming(naming, typed);
    if (!reason) return;
    canvas.cancelNaming();
    canvas.refuse(`Nothing was changed. ${reason}`);
  }

  /** Undo gives up the gesture. The browser's own undo would run on into the editor and garble it. */
  function onkeydown(event: KeyboardEvent): void {
    const command = commandFor(event);
    if (command === 'redo') event.preventDefault();
    if (command !== 'undo' && event.key !== 'Escape') return;
    event.preventDefault();
    canvas.cancelNaming();
    canvas.viewport.focus();
  }

  function skipPunctuation(event: KeyboardEvent, field: keyof Typed): void {
    const next = inputs[field === 'name' ? 'from' : 'to'];
    const leadsOn = next && SEPARATORS[field].includes(event.key);
    if (leadsOn) focusOn(next);
    const startsArrow = field === 'from' && event.key === '-';
    if (leadsOn || startsArrow || event.key === ' ') event.preventDefault();
  }

  function focusOn(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    input.select();
  }

  $effect(() => focusOn(inputs.name!));
</script>

{#snippet input(field: keyof Typed, label: string)}
  <input
    bind:this={inputs[field]}
    bind:value={fields[field]}
    class="field"
    aria-label={label}
    aria-describedby="{id}-fault"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    style:width="calc({Math.min(16, Math.max(3, fields[field].length))}ch + 16px)"
    onkeydown={(event) => skipPunctuation(event, field)}
  />
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (keys bubble up from the fields) -->
<form
  aria-label={naming.kind === 'space' ? 'Name the space' : 'Name the arrow'}
  tabindex="-1"
  style:left="{corner.x}px"
  style:top="{corner.y}px"
  bind:offsetWidth={size.width}
  bind:offsetHeight={size.height}
  {onsubmit}
  {oninput}
  {onkeydown}
  {onfocusout}
>
  <div>
    {@render input('name', naming.kind === 'space' ? 'Space' : 'Operator')}
    {#if hasEnds(naming)}
      <span aria-hidden="true">:</span>
      {@render input('from', 'From space')}
      <span aria-hidden="true">→</span>
      {@render input('to', 'To space')}
    {/if}
    <button class="button primary" aria-label="Done"><Check size={15} /></button>
  </div>
  <p id="{id}-fault" role="alert" class="error-text">{fault}</p>
</form>

<style>
  form {
    position: absolute;
    z-index: 1;
    width: max-content;
    padding: 5px;
    border: 1px solid var(--border);
    border-radius: 10px;
    outline: none;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }

  div {
    display: flex;
    gap: 5px;
    align-items: center;
    color: var(--text-muted);
  }

  input {
    height: 28px;
    padding: 0 6px;
    color: var(--text);
    font: 13px var(--font-mono);
    text-align: center;
  }

  button {
    height: 28px;
    margin-left: auto;
    padding: 0 6px;
  }

  p {
    max-width: 240px;
    font-size: 12px;
    line-height: 1.35;
  }

  p:not(:empty) {
    padding: 5px 3px 1px;
  }
</style>
