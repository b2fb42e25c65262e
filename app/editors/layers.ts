/** Marks, and the layers that hold them in an editor. */
import { type ChangeSet, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span } from '../../engine/span.ts';

export type Decorations = Range<Decoration>[];

/** Inclusive, or a CR at either end, which is drawn as a widget, would be left outside it. */
export function mark([from, to]: Span, className: string, attributes?: Record<string, string>): Decorations {
  return from < to
    ? [Decoration.mark({ class: className, attributes, inclusive: true }).range(from, to)]
    : [];
}

function isSameSet(a: DecorationSet, b: DecorationSet): boolean {
  if (a.size !== b.size) return false;
  for (const [one, other] = [a.iter(), b.iter()]; one.value; one.next(), other.next())
    if (one.from !== other.from || one.to !== other.to || !one.value.eq(other.value!)) return false;
  return true;
}

export function replacesAll(changes: ChangeSet): boolean {
  let keepsAny = changes.empty;
  changes.iterGaps(() => (keepsAny = true));
  return !keepsAny;
}

/** A set of decorations that follows edits until it is replaced. It goes when all the text does, or it would stretch over the new one. */
export class Layer {
  private readonly effect = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (set, { effects, changes }) =>
      effects.findLast((effect) => effect.is(this.effect))?.value ??
      (replacesAll(changes) ? Decoration.none : set.map(changes)),
    provide: (field) => EditorView.decorations.from(field),
  });

  /** No effect if nothing would change: even an idle update makes the editor measure itself. */
  set({ state }: EditorView, decorations: Decorations): StateEffect<unknown>[] {
    const set = Decoration.set(decorations, true);
    return isSameSet(state.field(this.extension), set) ? [] : [this.effect.of(set)];
  }
}
