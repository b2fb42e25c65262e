/** The heart of `s`: which matches are replaced, and with what. sed and the preview of a replacement both use it. */
import { widthAt } from '../../../text.ts';
import type { CaseChange, Replacing, Segment } from '../../../translate/replacement.ts';

/** One character for one, as `towupper` and `towlower` do it. */
function withCase(text: string, change: CaseChange, isAscii: boolean): string {
  const isUpper = change === 'U' || change === 'u';
  return text.replace(isAscii ? /[a-z]+/gi : /[a-z]+|[^\0-\x7f]/giu, (run) => {
    const changed = isUpper ? run.toUpperCase() : run.toLowerCase();
    if (changed.length === run.length) return changed;
    return isUpper ? run : changed[0];
  });
}

/** A match, as a replacement reads it. */
export interface GroupTexts {
  groupText(group: number): string;
}

function expand(segments: readonly Segment[], match: GroupTexts, isAscii: boolean): string {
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
    const text = 'text' in segment ? segment.text : match.groupText(segment.group);
    const cut = once && text ? widthAt(text, 0) : 0;
    if (once) result += withCase(text.slice(0, cut), once, isAscii);
    result += lasting === 'E' ? text.slice(cut) : withCase(text.slice(cut), lasting, isAscii);
    // `\u` and `\l` wait past one empty group, and no further.
    if (text || hasWaited) once = null;
    hasWaited = true;
  }
  return result;
}

/** Takes the matches of one line in turn. */
export class Substituter {
  count = 0;

  /** With `isAscii`, only ASCII letters change their case. */
  constructor(
    private readonly command: Replacing,
    private readonly isAscii: boolean,
  ) {}

  /** No later match will be replaced. */
  get isDone(): boolean {
    return this.count >= this.command.nth && !this.command.onward;
  }

  /** The text for the next match, or null if that stays as it is. */
  next(match: GroupTexts): string | null {
    const { nth, replacement } = this.command;
    return this.isDone || ++this.count < nth ? null : expand(replacement, match, this.isAscii);
  }
}
