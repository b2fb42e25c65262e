/** Where `en_US.UTF-8`, the locale of most desktops, gives a range other characters than `C.UTF-8` does. */
import { type Message, msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { type Leaf, visitNodes } from '../../../syntax/ast.ts';
import { positionsIn } from '../../line/positions.ts';
import type { Command, PlacedRegex } from '../../line/read.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import { asciiIn, namesLocale } from '../../pipeline/locales.ts';
import { SHARED_QUIRKS, SYSTEMS } from '../../pipeline/quirks.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import type { Around } from '../../shell/around.ts';
import { textOf } from '../../shell/traced.ts';
import { spanOf, unsetIn } from '../../shell/words.ts';
import { type AroundProblem, inLocaleC } from './problem.ts';

type Bracket = Leaf & { type: 'bracket' };

const exportsC = new WeakMap<Command, boolean>();

/** A function that is written before `export LC_ALL=C` still runs after it. */
function choosesC(command: Command): boolean {
  if (!exportsC.has(command))
    exportsC.set(command, /\bexport +(LC_ALL|LC_COLLATE|LANG)(=["']?(C|POSIX)\b| *$|;)/m.test(command.line));
  return exportsC.get(command)!;
}

/** A container and a workflow's runner have no desktop's locale. */
export function hasUsersLocale(
  command: Command,
  environment: ReadonlyMap<string, string>,
  around: Around,
): boolean {
  const { format } = command.script;
  if (format === 'dockerfile' || format === 'workflow' || around.system) return false;
  return !namesLocale(environment) && !choosesC(command);
}

/** The bracket expressions of a regex whose ranges follow the user's own locale. */
export function collatedBrackets(command: Command, regex: PlacedRegex): Bracket[] {
  const { owner, chars, settings, isPerl } = regex;
  const position = 'args' in owner ? positionsIn(command).get(owner)! : null;
  const around = 'args' in owner ? position!.pipeline.around : owner.around;
  const collates = !position || position.use!.tool.habits?.collatesRanges;
  if (isPerl || !collates || !hasUsersLocale(command, owner.environment, around)) return [];
  const pattern = textOf(chars);
  if (!pattern.includes('-')) return [];
  const reading = readingOf(pattern, settings);
  const brackets: Bracket[] = [];
  if (reading.parsed.faults.length > 0) return [];
  visitNodes(reading.parsed.root, (node) => {
    if (node.type !== 'bracket' || unsetIn(chars.slice(...node.span))) return;
    if (node.items.some(({ type }) => type === 'range')) brackets.push(node);
  });
  return brackets;
}

export function localeProblem(
  command: Command,
  { owner, chars }: PlacedRegex,
  span: Span,
  message: Message,
): AroundProblem {
  return {
    code: 'locale-range',
    severity: 'warning',
    systems: SYSTEMS.filter((system) => SHARED_QUIRKS.hasGlibcOrder[system]),
    message,
    span: spanOf(chars.slice(...span)),
    fix: 'args' in owner ? inLocaleC(command, owner) : undefined,
  };
}

/** The most telling examples come first. */
const EXAMPLES = [/[a-z]/, /[A-Z]/, /\d/, /[!-~]/, /[\t ]/];

function problemOf(command: Command, regex: PlacedRegex, { items, negated, span }: Bracket): AroundProblem[] {
  const { chars, settings } = regex;
  // With case ignored, glibc makes capitals of the ends and of the text.
  const fold = (char: string): string => (settings.ignoreCase ? char.toUpperCase() : char);
  const ranges = items.flatMap((item) =>
    item.type === 'range' && isAscii(item.first + item.last) ? [item] : [],
  );
  const [own, desktop] = (['codes', 'desktop'] as const).map((order) =>
    ranges.map(({ first, last }) => asciiIn(fold(first), fold(last), order)),
  );
  const refused = ranges.find((_, at) => desktop[at].length === 0 && own[at].length > 0);
  if (refused) {
    const message = msg`In \`en_US.UTF-8\`, the locale of most desktops, the range \`${textOf(chars.slice(...refused.span))}\` is in the wrong order, so the pattern is rejected.`;
    return [localeProblem(command, regex, refused.span, message)];
  }
  // What another item of the list takes is the same in both.
  const others = items
    .filter(({ type }) => type !== 'range')
    .map((item) => textOf(chars.slice(...item.span)));
  const takenBy = (item: string, char: string): boolean => {
    if (item.length === 1) return fold(item) === fold(char);
    const reading = readingOf(`[${item}]`, settings);
    return 'matcher' in reading && reading.matcher.test(char);
  };
  const [ours, theirs] = [own, desktop].map((sets) => new Set(sets.flat()));
  const apart = asciiIn('\t', '~', 'codes').filter(
    (char) => ours.has(fold(char)) !== theirs.has(fold(char)) && !others.some((item) => takenBy(item, char)),
  );
  const [example] = EXAMPLES.flatMap((kind) => apart.filter((char) => kind.test(char)));
  if (!example) return [];
  const [list, shown] = [textOf(chars.slice(...span)), example === '\t' ? '\\t' : example];
  const message =
    theirs.has(fold(example)) === negated
      ? msg`In \`en_US.UTF-8\`, the locale of most desktops, \`${list}\` does not match \`${shown}\`. A range follows the sort order of the locale.`
      : msg`In \`en_US.UTF-8\`, the locale of most desktops, \`${list}\` also matches \`${shown}\`. A range follows the sort order of the locale.`;
  return [localeProblem(command, regex, span, message)];
}

/** Only what differs on ASCII text. `[a-z]` also takes `é` there, which is told only of a subject that shows it. */
export function rangeProblems(command: Command): AroundProblem[] {
  return command.regexes.flatMap((regex) =>
    collatedBrackets(command, regex)
      .flatMap((bracket) => problemOf(command, regex, bracket))
      .slice(0, 1),
  );
}
