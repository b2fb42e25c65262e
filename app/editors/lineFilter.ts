/**
 * Shows only the lines with a match, or only those without. The editor slows down with each stretch that it
 * hides, so of very many only those around the selection are shown, with a button at each end for more.
 */
import { Compartment, StateEffect, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { msg } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';
import { batched } from '../batched.ts';
import { currentPicture, useResults } from '../connection/results.ts';
import { APP_LIMITS } from '../limits.ts';
import { inWords, t } from '../locales/words.ts';
import { dismiss, notify } from '../notices.ts';
import { currentUnmatched, selectedPlace, useShownLines } from '../view/unmatchedLines.ts';
import { lookAt, useWork } from '../work/store.ts';
import type { Unmatched } from '../worker/findings/search.ts';
import { between, hidden, hiddenAt, hiding } from './hiding.ts';
import type { Decorations } from './layers.ts';

const IF_NONE = { with: msg`No line has a match.`, without: msg`Every line has a match.` };
const REFUSAL = 'hidden-lines';

class Gap extends WidgetType {
  constructor(
    readonly label: string,
    /** The place that it leads to. */
    readonly at?: number,
  ) {
    super();
  }

  override eq({ label, at }: Gap): boolean {
    return label === this.label && at === this.at;
  }

  toDOM(): HTMLElement {
    const { label, at } = this;
    const row = Object.assign(document.createElement('div'), { className: 'cm-lines-gap' });
    const onclick = (): void => lookAt({ focus: { kind: 'cursor', at: at! }, step: null });
    row.append(
      at === undefined
        ? label
        : Object.assign(document.createElement('button'), {
            className: 'small',
            textContent: label,
            onclick,
          }),
    );
    return row;
  }
}

function stretchesOf({ runs }: Unmatched, kind: 'with' | 'without', doc: Text): Span[] {
  const without = Array.from({ length: runs.length / 2 }, (_, i): Span => [runs[2 * i], runs[2 * i + 1]]);
  return kind === 'without' ? without : between(without, doc).filter(([from]) => from < doc.length);
}

/** Hides all but the stretches near `place`, and the lines at `kept`. */
function decorate(stretches: Span[], doc: Text, place: number, kept: number[], ifNone: string): Decorations {
  const centre = stretches.findLastIndex(([from]) => from <= place);
  const first = Math.max(0, centre - APP_LIMITS.filteredStretches / 2);
  const end = first + APP_LIMITS.filteredStretches;
  const [earlier, later] = [stretches[first - 1], stretches[end]];
  const shown = stretches.slice(first, end);
  for (const { from, to } of kept.map((at) => doc.lineAt(at)))
    if (!shown.some((span) => span[0] <= from && to <= span[1])) shown.push([from, to]);
  shown.sort((a, b) => a[0] - b[0]);

  return between(shown, doc).map(([from, to]) => {
    const holds = (span: Span | undefined): boolean => span !== undefined && from <= span[0] && span[0] <= to;
    let widget = shown.length === 0 ? new Gap(ifNone) : undefined;
    if (holds(earlier)) widget = new Gap(t`Show earlier lines`, earlier[1]);
    if (holds(later)) widget = new Gap(t`Show later lines`, later[0]);
    return Decoration.replace({ block: true, widget }).range(from, to);
  });
}

function explainRefusal(): void {
  notify(REFUSAL, 'problem', msg`The edit was not made, because it would change hidden lines.`, {
    label: msg`Show all lines`,
    run: () => useShownLines.setState({ shown: 'all' }),
  });
}

const compartment = new Compartment();

/** Returns the function that shows all lines again. */
export function filterLines(view: EditorView, kind: 'with' | 'without'): () => void {
  let applied: { lines: Unmatched; doc: Text; stretches: Span[] } | undefined;
  let shownPlace = -1;
  let isOver = false;
  const reveal = (): StateEffect<unknown> => {
    const selection = currentPicture()?.selection;
    const at = selection?.kind === 'line' ? selection.line[0] : selectedPlace();
    return EditorView.scrollIntoView(Math.min(at, view.state.doc.length), { y: 'center' });
  };

  const update = batched(() => {
    const [lines, { doc, selection }] = [currentUnmatched(), view.state];
    if (isOver || !lines || !currentPicture() || doc.length !== useWork.getState().subject.length) return;
    const place = selectedPlace();
    const isHidden = (at: number): boolean => hiddenAt(view.state, [at, at]).length > 0;
    const isNew = lines !== applied?.lines;
    const hasMoved = place !== shownPlace;
    if (!isNew && !(hasMoved && isHidden(place))) return void (shownPlace = place);

    if (isNew) dismiss(REFUSAL);
    const stretches = isNew ? stretchesOf(lines, kind, doc) : applied!.stretches;
    // A line must not vanish under the cursor because typing has mended or broken it.
    const { head } = selection.main;
    const kept = view.hasFocus && !isHidden(head) ? [head] : [];
    // Nor may a match or line that is chosen elsewhere stay out of sight.
    if (!isNew) kept.push(place);
    const effects = hidden.set(view, decorate(stretches, doc, place, kept, inWords(IF_NONE[kind])));
    view.dispatch({ effects: applied && isNew ? effects : [...effects, reveal()] });
    applied = { lines, doc, stretches };
    shownPlace = place;
  });

  /** A selection across hidden lines is copied without them. */
  const copyShown = EditorView.clipboardOutputFilter.of((text, state) => {
    const [{ doc }, { main }] = [state, state.selection];
    if (doc !== applied?.doc || hiddenAt(state, [main.from, main.to]).length === 0) return text;
    return applied.stretches
      .filter(([from, to]) => main.from <= to && from <= main.to)
      .map(([from, to]) => doc.sliceString(Math.max(from, main.from), Math.min(to, main.to)))
      .join('\n');
  });

  const extension = [hiding(explainRefusal), copyShown];
  view.dispatch({
    effects: compartment.get(view.state)
      ? compartment.reconfigure(extension)
      : StateEffect.appendConfig.of(compartment.of(extension)),
  });
  const stops = [useResults.subscribe(update), useWork.subscribe(update)];
  update();
  return () => {
    isOver = true;
    dismiss(REFUSAL);
    for (const stop of stops) stop();
    view.dispatch({ effects: [compartment.reconfigure([]), reveal()] });
  };
}
