/** A replacement for a bare pattern: what there is to say of it, and the subject with it made. */
import type { Severity } from '../../../lint/finding.ts';
import { groupsOf } from '../../../match/parts.ts';
import type { Runner } from '../../../match/runner.ts';
import { Scanner } from '../../../match/scanner.ts';
import { identityOf, type Message, msg } from '../../../message.ts';
import type { Dialect } from '../../../options.ts';
import type { Span } from '../../../span.ts';
import { lineAround } from '../../../text.ts';
import { GNU_CODE, type Replacing, type Segment } from '../../../translate/replacement.ts';
import { missingGroupIn, readReplacement } from './escapes.ts';
import { SED_ON, type SedQuirks } from './quirks.ts';
import { Substituter } from './substituter.ts';

export interface ReplacementNote {
  severity: Severity;
  message: Message;
  /** The whole new replacement. */
  fix?: { label: Message; replacement: string };
}

export interface Preview {
  output: string;
  /** Where the replacements stand in the output. */
  changes: Span[];
  /** False when it stopped at the limit. */
  complete: boolean;
}

const POSIX_SED: SedQuirks = { ...SED_ON.macos, escape: /\\./gs, escapeLetters: /n/ };
const GNU_ONLY = new RegExp(`^(?:[ULEul0tr]|(?!c)(?:${GNU_CODE}))`);

export function parseReplacement(
  text: string,
  groupCount: number,
  dialect: Dialect,
): { segments: Segment[]; notes: ReplacementNote[] } {
  const quirks = dialect === 'gnu' ? SED_ON.gnu : POSIX_SED;
  const notes = new Map<string, ReplacementNote>();
  const note = (severity: Severity, message: Message | null, fix?: ReplacementNote['fix']): void => {
    if (message) notes.set(identityOf(message), { severity, message, fix });
  };
  const rewritten = (change: (token: string) => string): string => text.replace(/\\.|&|\$\d/gs, change);
  const segments = readReplacement(text, '', {
    quirks,
    bytes: false,
    refuse: (message) => note('error', message),
    doubt: () =>
      note(
        'warning',
        dialect === 'gnu'
          ? msg`GNU sed writes bytes here that are not UTF-8. They are shown as Latin-1.`
          : null,
      ),
  });
  for (const { 0: token, index } of text.matchAll(
    new RegExp(String.raw`${quirks.escape.source}|&|\$[1-9]|\\`, 'gs'),
  )) {
    const rest = text.slice(index + 1, index + 5);
    const gnuOnly = dialect !== 'gnu' && token[0] === '\\' && GNU_ONLY.exec(rest)?.[0];
    if (token === '&') {
      const fix = { label: msg('Write `\\&`'), replacement: rewritten((each) => each.replace(/^&/, '\\&')) };
      note('info', msg('`&` inserts the whole match. For a plain ampersand, write `\\&`.'), fix);
    } else if (token[0] === '$') {
      const fix = {
        label: msg`Use a backslash`,
        replacement: rewritten((each) => each.replace(/^\$/, '\\')),
      };
      note('warning', msg('`$1` is Perl syntax, and sed reads it as plain text. In sed, write `\\1`.'), fix);
    } else if (token === '\\')
      note('error', msg('The replacement ends with a backslash. For a plain backslash, write `\\\\`.'));
    else if (/^[1-9]\d/.test(rest)) {
      const [group, digit] = rest;
      const message = msg`\`\\${group + digit}\` means group ${group} followed by a plain \`${digit}\`. sed can refer only to groups 1 to 9.`;
      note(Number(group + digit) <= groupCount ? 'warning' : 'info', message);
    } else if (gnuOnly)
      note(
        'warning',
        msg`\`\\${gnuOnly}\` works only in the GNU dialect. In this dialect it is a plain \`${gnuOnly}\`.`,
      );
  }
  note('error', missingGroupIn(segments, groupCount));
  return { segments, notes: [...notes.values()] };
}

/** Stops once the output is longer than `limit`, and cuts it there. */
export function substituteIn(runner: Runner, command: Replacing, limit: number): Preview {
  const { text, program } = runner;
  const scanner = new Scanner(runner);
  const substituter = new Substituter(command, program.settings.locale === 'C');
  const changes: Span[] = [];
  let [output, copied, lineEnd] = ['', 0, -1];
  while (output.length <= limit) {
    const match = scanner.next(copied + limit - output.length);
    if (!match) break;
    if (program.settings.lines && match.start > lineEnd)
      [lineEnd, substituter.count] = [lineAround(text, match.start)[1], 0];
    let groups: (Span | null)[] | undefined;
    const written = substituter.next({
      groupText(group) {
        const span: Span | null =
          group === 0 ? [match.start, match.end] : (groups ??= groupsOf(runner, match))[group];
        return span ? text.slice(...span) : '';
      },
    });
    if (written === null) continue;
    output += text.slice(copied, match.start);
    changes.push([output.length, Math.min(limit, output.length + written.length)]);
    output += written;
    copied = match.end;
  }
  output += text.slice(copied);
  return { output: output.slice(0, limit), changes, complete: output.length <= limit };
}
