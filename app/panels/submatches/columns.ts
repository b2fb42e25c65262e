import type { Text } from '@codemirror/state';
import type { Span } from '../../../engine/span.ts';
import { columnsOf } from '../../words/columns.ts';
import { excerpt } from '../../words/visible.ts';
import type { Groups } from '../../worker/protocol.ts';

/** In columns. The whole match gives way when there are groups. */
const WIDEST = { group: 28, matchWithGroups: 14, matchAlone: 60 };
/** Room for the words "unset" and "empty". */
const WORD = 5;

/** The width of each group's column. A column only grows, so that scrolling does not shake the list. */
export function widen(widths: number[], rows: Groups[], subject: Text): number[] {
  const wider = (rows[0] ?? []).map((_, group, { length }) => {
    const most = group > 0 ? WIDEST.group : length > 1 ? WIDEST.matchWithGroups : WIDEST.matchAlone;
    const sizeOf = ([start, end]: Span): number =>
      columnsOf(excerpt(subject, [start, Math.min(end, start + most)], most));
    const sizes = rows.map(({ [group]: span }) => (span && sizeOf(span)) || WORD);
    return Math.min(most, Math.max(2, widths[group] ?? 0, ...sizes));
  });
  return wider.some((width, group) => width !== widths[group]) ? wider : widths;
}

/** The longest excerpt that fits in `width` columns. A wide character takes two, and `‹CR›` takes four. */
export function fitted(subject: Text, span: Span, width: number): string {
  for (let most = width; ; most--) {
    const shown = excerpt(subject, span, most);
    if (most <= 1 || columnsOf(shown) <= width) return shown;
  }
}
