/** What `s` and `y` do to a pattern space, as edits. */
import { word } from '../../../message.ts';
import type { Edit } from '../../../syntax/edits.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import { widthAt } from '../../../text.ts';
import type { CaseChange } from '../../../translate/replacement.ts';
import { matchesOn } from '../../pipeline/matches.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { doubt, type Stop } from '../../pipeline/stop.ts';
import type { Segment, Substitution } from './commands.ts';
import type { SedScript } from './script.ts';

const MATCHES_AT_ONCE = 256;

/** One character for one, as `towupper` and `towlower` do it. */
function withCase(text: string, change: CaseChange, bytes: boolean): string {
  const isUpper = change === 'U' || change === 'u';
  return text.replace(bytes ? /[a-z]+/gi : /[a-z]+|[^\0-\x7f]/giu, (run) => {
    const changed = isUpper ? run.toUpperCase() : run.toLowerCase();
    if (changed.length === run.length) return changed;
    return isUpper ? run : changed[0];
  });
}

function expand(segments: readonly Segment[], groupText: (group: number) => string, bytes: boolean): string {
  let result = '';
  let lasting: CaseChange = 'E';
  let once: CaseChange | null = null;
  let hasWaited = false;
  for (const segment of segments) {
    if ('change' in segment) {
      const { change } = segment;
      once = change === 'u' || change === 'l' ? change : null;
      hasWaited = false;
      if (!once) lasting = change;
      continue;
    }
    const text = 'text' in segment ? segment.text : groupText(segment.group);
    const cut = once && text ? widthAt(text, 0) : 0;
    if (once) result += withCase(text.slice(0, cut), once, bytes);
    result += lasting === 'E' ? text.slice(cut) : withCase(text.slice(cut), lasting, bytes);
    // `\u` and `\l` wait past one empty group, and no further.
    if (text || hasWaited) once = null;
    hasWaited = true;
  }
  return result;
}

/** Null if nothing was replaced. A replacement that equals its match makes no edit. */
export function* substitute(
  command: Substitution,
  matcher: Matcher,
  text: string,
  script: SedScript,
  room: number,
): Stage<Edit[] | null> {
  const { replacement, nth, global, regex } = command;
  const { system, title, options } = script;
  const stop = (message: string): Stop => doubt(message, script.place(regex.span));
  let edits: Edit[] | null = null;
  let count = 0;
  let hasSplit = false;
  for (const { match, shift, touches } of matchesOn(system, matcher, text)) {
    const [start, end] = [shift + match.start, shift + match.end];
    if (hasSplit) throw stop(`After an empty match, ${title} goes on in the middle of a character.`);
    // BusyBox counts a touching match, and passes over it only after one that it has replaced.
    if (touches && system !== 'alpine') continue;
    if (++count >= nth && (!touches || nth > 1)) {
      const groupText = (group: number): string => {
        if (group === 0) return text.slice(start, end);
        if (match.doubt) throw stop(word(match.doubt));
        const span = match.groups[group];
        return span ? text.slice(shift + span[0], shift + span[1]) : '';
      };
      const written = expand(replacement, groupText, options.bytes);
      edits ??= [];
      if (written !== groupText(0)) edits.push({ span: [start, end], text: written });
      if ((room -= written.length) < 0) return edits;
    }
    if (start === end && system === 'macos' && text[end] === '\n' && end + 1 < text.length) {
      throw stop(`After an empty match before a newline, ${title} loses the rest of the pattern space.`);
    }
    if (system === 'alpine' && start === text.length && count === nth - 1 && (shift < start || start === 0)) {
      throw stop(`${title} counts an empty match at the end of a line twice.`);
    }
    if (count >= nth && !global) break;
    if (start === end && text.charCodeAt(end) > 127 && !options.bytes && system !== 'macos') {
      // musl finds nothing from within a character. glibc finds what needs no text there.
      const findsEmpty = matcher.exec('\ufffd\ufffd', { from: 1, notEol: true })?.end === 1;
      hasSplit = system === 'alpine';
      if (!hasSplit && findsEmpty && (replacement.length > 0 || nth > 1)) {
        throw stop(`After an empty match, ${title} goes on in the middle of a character, and breaks it.`);
      }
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
