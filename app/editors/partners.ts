/**
 * Outlines the parenthesis at the cursor, and its partner. It reads the colours' marks, which follow an edit, so it
 * needs no answer from the worker and no second update of the editor.
 */
import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Layer } from './layers.ts';

const outline = Decoration.mark({ class: 'cm-partner' });

/** A parenthesis's mark has its group as `parenOf`. In a command, one can be written in several pieces. */
function partnersAt(marks: DecorationSet, cursor: number): DecorationSet {
  let group: number | undefined;
  marks.between(cursor, cursor, (from, _to, { spec }) => {
    group = from < cursor ? (spec.parenOf ?? group) : (group ?? spec.parenOf);
  });
  if (group === undefined) return Decoration.none;
  const parens = new Set<Decoration>();
  const ranges = [];
  for (const mark = marks.iter(); mark.value; mark.next()) {
    if (mark.value.spec.parenOf !== group) continue;
    parens.add(mark.value);
    ranges.push(outline.range(mark.from, mark.to));
  }
  return parens.size === 2 ? Decoration.set(ranges) : Decoration.none;
}

export const partners = ({ extension: colours }: Layer): Extension =>
  EditorView.decorations.compute([colours, 'selection'], (state) =>
    partnersAt(state.field(colours), state.selection.main.head),
  );
