import { RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import { gutter, GutterMarker, type EditorView } from '@codemirror/view';
import { mount, unmount } from 'svelte';
import { STATUS_LABELS, type Status } from '../state/status.ts';
import StatusIcon from '../ui/StatusIcon.svelte';

/** `offset` is anywhere on the line. */
type LineVerdict = Readonly<{ offset: number; status: Status }>;

const icons = new WeakMap<Node, ReturnType<typeof mount>>();

class VerdictMarker extends GutterMarker {
  readonly status: Status;

  constructor(status: Status) {
    super();
    this.status = status;
  }

  override eq(other: VerdictMarker): boolean {
    return other.status === this.status;
  }

  override toDOM(): Node {
    const target = document.createElement('span');
    target.title = `${STATUS_LABELS[this.status]}. Click to run this line.`;
    target.dataset.status = this.status;
    icons.set(target, mount(StatusIcon, { target, props: { status: this.status } }));
    return target;
  }

  override destroy(dom: Node): void {
    const icon = icons.get(dom);
    if (icon) void unmount(icon);
  }
}

const setVerdicts = StateEffect.define<RangeSet<GutterMarker>>();

const verdicts = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update: (markers, { effects, changes }) =>
    effects.find((e) => e.is(setVerdicts))?.value ?? markers.map(changes),
});

export function showVerdicts(view: EditorView, lines: readonly LineVerdict[]): void {
  const { doc } = view.state;
  const markers = lines.map(({ offset, status }) =>
    new VerdictMarker(status).range(doc.lineAt(Math.min(offset, doc.length)).from),
  );
  view.dispatch({ effects: setVerdicts.of(RangeSet.of(markers)) });
}

export function verdictGutter(runLine: (line: number) => void): Extension {
  return [
    verdicts,
    gutter({
      class: 'verdicts',
      markers: (view) => view.state.field(verdicts),
      domEventHandlers: {
        click(view, { from }, { target }) {
          const onMarker = target instanceof Element && target.closest('[data-status]') !== null;
          if (onMarker) runLine(view.state.doc.lineAt(from).number);
          return onMarker;
        },
      },
    }),
  ];
}
