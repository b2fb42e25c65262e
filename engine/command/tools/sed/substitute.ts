/** What `s` and `y` do to a pattern space, as edits. */
import { type Message, msg } from '../../../message.ts';
import type { Edit } from '../../../syntax/edits.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import { matchesOf } from '../../pipeline/matches.ts';
import type { Stop } from '../../pipeline/problem.ts';
import type { Stage } from '../../pipeline/stage.ts';
import type { Substitution } from './commands.ts';
import type { SedScript } from './script.ts';
import { Substituter } from './substituter.ts';

const MATCHES_AT_ONCE = 256;

/** Null if nothing was replaced. A replacement that equals its match makes no edit. */
export function* substitute(
  command: Substitution,
  matcher: Matcher,
  text: string,
  script: SedScript,
  room: number,
): Stage<Edit[] | null> {
  const { replacement, nth, regex } = command;
  const { quirks, title, bytes } = script;
  const stop = (message: Message): Stop => script.doubt(message, regex.span);
  const substituter = new Substituter(command, bytes);
  let edits: Edit[] | null = null;
  let hasSplit = false;
  for (const { match, shift, touches } of matchesOf(quirks.searchesAfresh, matcher, text)) {
    const [start, end] = [shift + match.start, shift + match.end];
    if (hasSplit) throw stop(msg`After an empty match, ${title} goes on in the middle of a character.`);
    if (touches && !quirks.countsEmptyMatches) continue;
    const groupText = (group: number): string => {
      if (group === 0) return text.slice(start, end);
      if (match.doubt) throw stop(match.doubt);
      const span = match.groups[group];
      return span ? text.slice(shift + span[0], shift + span[1]) : '';
    };
    // A touching match that counts is passed over only after one that was replaced.
    const written = touches && nth === 1 ? null : substituter.next(groupText);
    const { count } = substituter;
    if (written !== null) {
      edits ??= [];
      if (written !== groupText(0)) edits.push({ span: [start, end], text: written });
      if ((room -= written.length) < 0) return edits;
    }
    if (start === end && quirks.losesTextAfterNewline && text[end] === '\n' && end + 1 < text.length)
      throw stop(msg`After an empty match before a newline, ${title} loses the rest of the pattern space.`);
    if (
      quirks.countsEmptyMatches &&
      start === text.length &&
      count === nth - 1 &&
      (shift < start || start === 0)
    )
      throw stop(msg`${title} counts an empty match at the end of a line twice.`);
    if (substituter.isDone) break;
    if (
      start === end &&
      text.charCodeAt(end) > 127 &&
      !bytes &&
      quirks.withinCharacter !== 'is never tried'
    ) {
      const findsEmpty = matcher.exec('\ufffd\ufffd', { from: 1, notEol: true })?.end === 1;
      hasSplit = quirks.withinCharacter === 'never matches';
      if (!hasSplit && findsEmpty && (replacement.length > 0 || nth > 1))
        throw stop(msg`After an empty match, ${title} goes on in the middle of a character, and breaks it.`);
    }
    if (count % MATCHES_AT_ONCE === 0) yield 'busy';
  }
  return edits;
}

export function transliterate(pairs: ReadonlyMap<string, string>, text: string): Edit[] {
  const edits: Edit[] = [];
  let at = 0;
  for (const char of text) {
    const other = pairs.get(char) ?? char;
    if (other !== char) edits.push({ span: [at, at + char.length], text: other });
    at += char.length;
  }
  return edits;
}
