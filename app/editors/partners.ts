/**
 * Outlines the parenthesis at the cursor, and its partner. It reads the colours' marks, which follow an edit, so it
 * needs no answer from the worker and no second update of the editor.
 */
import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Layer } from './layers.ts';

const outline = Decoration.mark({ class: 'cm-partner' });

/** A parenthesis's mark has its group as `parenOf`. In a command, it can be in pieces, or within a variable. */
function pairOf(marks: DecorationSet, group: number): DecorationSet | null {
  const parens = new Map<Decoration, number>();
  const ranges = [];
  for (const mark = marks.iter(); mark.value; mark.next()) {
    if (mark.value.spec.parenOf !== group) continue;
    parens.set(mark.value, mark.from);
    ranges.push(outline.range(mark.from, mark.to));
  }
  return new Set(parens.values()).size === 2 ? Decoration.set(ranges) : null;
}

/** The parenthesis before the cursor goes before the one after it. */
function partnersAt(marks: DecorationSet, cursor: number): DecorationSet {
  let found: DecorationSet | null = null;
  marks.between(cursor, cursor, (from, _to, { spec }) => {
    if (spec.parenOf !== undefined && (!found || from < cursor)) found = pairOf(marks, spec.parenOf) ?? found;
  });
  return found ?? Decoration.none;
}

export const partners = ({ extension: colours }: Layer): Extension =>
  EditorView.decorations.compute([colours, 'selection'], (state) =>
    partnersAt(state.field(colours), state.selection.main.head),
  );
