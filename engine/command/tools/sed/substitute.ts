/** What `s` and `y` do to a pattern space, as edits. */
import { type Message, msg } from '../../../message.ts';
import type { Edit } from '../../../syntax/edits.ts';
import type { Matcher, ToolMatch } from '../../../systems/matcher.ts';
import { LineMatches } from '../../pipeline/matches.ts';
import type { Stop } from '../../pipeline/problem.ts';
import type { Substitution } from './commands.ts';
import type { SedScript } from './script.ts';
import { type GroupTexts, Substituter } from './substituter.ts';

const MATCHES_AT_ONCE = 256;

/** One `s` on one pattern space. */
export class SubstitutionRun implements GroupTexts {
  /** Null if nothing was replaced. A replacement that equals its match makes no edit. */
  edits: Edit[] | null = null;
  private readonly matches: LineMatches;
  private readonly substituter: Substituter;
  private match: ToolMatch | null = null;
  private hasSplit = false;

  constructor(
    private readonly command: Substitution,
    private readonly matcher: Matcher,
    private readonly text: string,
    private readonly script: SedScript,
    private room: number,
  ) {
    this.matches = new LineMatches(script.quirks.searchesAfresh, matcher, text);
    this.substituter = new Substituter(command, script.bytes);
  }

  /** Takes some more matches. Returns whether there may be others. */
  advance(): boolean {
    for (let taken = 0; taken < MATCHES_AT_ONCE; taken++)
      if (!(this.match = this.matches.next()) || !this.take(this.match)) return false;
    return true;
  }

  groupText(group: number): string {
    const match = this.match!;
    const { shift } = this.matches;
    if (group === 0) return this.text.slice(shift + match.start, shift + match.end);
    if (match.doubt) throw this.stop(match.doubt);
    const span = match.groups[group];
    return span ? this.text.slice(shift + span[0], shift + span[1]) : '';
  }

  /** Returns whether to go on. */
  private take(match: ToolMatch): boolean {
    const { text, substituter } = this;
    const { replacement, nth } = this.command;
    const { quirks, title, bytes } = this.script;
    const { shift, touches } = this.matches;
    const start = shift + match.start;
    const end = shift + match.end;
    if (this.hasSplit)
      throw this.stop(msg`After an empty match, ${title} continues in the middle of a character.`);
    if (touches && !quirks.countsEmptyMatches) return true;
    // A touching match that counts is passed over only after one that was replaced.
    const written = touches && nth === 1 ? null : substituter.next(this);
    if (written !== null) {
      this.edits ??= [];
      if (written.length !== end - start || written !== this.groupText(0))
        this.edits.push({ span: [start, end], text: written });
      if ((this.room -= written.length) < 0) return false;
    }
    if (start < end) return !substituter.isDone;

    if (quirks.losesTextAfterNewline && text[end] === '\n' && end + 1 < text.length)
      throw this.stop(
        msg`After an empty match before a newline, ${title} loses the rest of the pattern space.`,
      );
    if (
      quirks.countsEmptyMatches &&
      start === text.length &&
      substituter.count === nth - 1 &&
      (shift < start || start === 0)
    )
      throw this.stop(msg`${title} counts an empty match at the end of a line twice.`);
    if (substituter.isDone) return false;
    if (text.charCodeAt(end) > 127 && !bytes && quirks.withinCharacter !== 'is never tried') {
      const findsEmpty = this.matcher.exec('\ufffd\ufffd', { from: 1, notEol: true })?.end === 1;
      this.hasSplit = quirks.withinCharacter === 'never matches';
      if (!this.hasSplit && findsEmpty && (replacement.length > 0 || nth > 1))
        throw this.stop(
          msg`After an empty match, ${title} continues in the middle of a character, and damages that character.`,
        );
    }
    return true;
  }

  private stop(message: Message): Stop {
    return this.script.doubt(message, this.command.regex.span);
  }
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
