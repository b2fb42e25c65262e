/** sed's `s` command. */
import { groupsOf, type Part } from '../match/parts.ts';
import type { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import type { Locale } from '../options.ts';
import type { Span } from '../span.ts';
import { lineAround } from '../text.ts';
import type { CaseChange, Segment } from './replacement.ts';

/** Which matches of each line are replaced: the flags `2`, `g` or `2g`. */
export interface Occurrence {
  nth: number;
  onward: boolean;
}

export interface Substitution {
  output: string;
  /** Where the replacements stand in the output. */
  changes: Span[];
  /** False when it stopped at the limit. */
  complete: boolean;
}

/** One character for one, as `towupper` does: `ß` has no single capital, and stays. */
function changeCase(text: string, upper: boolean, locale: Locale): string {
  return text.replace(locale === 'C' ? /[a-zA-Z]/g : /./gsu, (char) => {
    const changed = upper ? char.toUpperCase() : char.toLowerCase();
    return changed.length === char.length ? changed : char;
  });
}

function expand(runner: Runner, segments: readonly Segment[], match: Part): string {
  const { locale } = runner.program.settings;
  let groups: (Span | null)[] | undefined;
  let lasting: CaseChange = 'E';
  let once: CaseChange | null = null;
  let result = '';
  for (const segment of segments) {
    if (segment.type === 'case') {
      if (segment.change === 'u' || segment.change === 'l') once = segment.change;
      else [lasting, once] = [segment.change, null];
      continue;
    }
    const span: Span | null =
      segment.type === 'text'
        ? null
        : segment.group === 0
          ? [match.start, match.end]
          : (groups ??= groupsOf(runner, match))[segment.group];
    let text = segment.type === 'text' ? segment.text : span ? runner.text.slice(...span) : '';
    if (lasting !== 'E') text = changeCase(text, lasting === 'U', locale);
    if (once && text !== '') {
      const upper = once === 'u';
      text = text.replace(/^./su, (first) => changeCase(first, upper, locale));
      once = null;
    }
    result += text;
  }
  return result;
}

/** Stops once the output is longer than `limit`, and cuts it there. */
export function substitute(
  runner: Runner,
  segments: readonly Segment[],
  { nth, onward }: Occurrence,
  limit: number,
): Substitution {
  const { text, program } = runner;
  const scanner = new Scanner(runner);
  const changes: Span[] = [];
  let output = '';
  let copied = 0;
  let lineEnd = -1;
  let count = 0;
  for (let match; output.length <= limit && (match = scanner.next(copied + limit - output.length));) {
    if (program.settings.lines && match.start > lineEnd)
      [lineEnd, count] = [lineAround(text, match.start)[1], 0];
    if (++count < nth || (count > nth && !onward)) continue;
    const replacement = expand(runner, segments, match);
    output += text.slice(copied, match.start);
    changes.push([output.length, Math.min(limit, output.length + replacement.length)]);
    output += replacement;
    copied = match.end;
  }
  output += text.slice(copied);
  return { output: output.slice(0, limit), changes, complete: output.length <= limit };
}
