/** The matches of a line, one after another, as each system's tools look for them. */
import type { Matcher, ToolMatch } from '../../systems/matcher.ts';
import { widthAt } from '../../text.ts';

export interface ShiftedMatch {
  match: ToolMatch;
  /** Where the text that it was found in begins. */
  shift: number;
  /** It is empty, and lies at the end of the one before. GNU never finds such a match. */
  touches: boolean;
}

export function* matchesOf(searchesAfresh: boolean, matcher: Matcher, text: string): Generator<ShiftedMatch> {
  if (!searchesAfresh) {
    for (const match of matcher.matchAll(text)) yield { match, shift: 0, touches: false };
    return;
  }
  for (let shift = 0, follows = false; shift <= text.length;) {
    const match = matcher.exec(text.slice(shift), { notBol: shift > 0 });
    if (!match) return;
    yield { match, shift, touches: follows && match.end === 0 };
    follows = match.end > match.start;
    shift += match.end;
    if (!follows) shift += widthAt(text, shift);
  }
}
