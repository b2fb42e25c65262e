/**
 * Decides whether a fix keeps the meaning for the tool at hand. A rule can only declare that for the rules of POSIX,
 * and real tools have their own: glibc gives a group the first branch that fits, and not the longest.
 */
import type { Program } from '../automata/program.ts';
import { isSame, type Message, msg, type Slot } from '../message.ts';
import { withinLimits } from '../error.ts';
import { flavourOf, type Settings } from '../options.ts';
import { ambiguousBranches } from '../reason/ambiguity.ts';
import { areTwins, compare } from '../reason/compare.ts';
import type { Task } from '../reason/task.ts';
import { trialLines } from '../reason/trial.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { patternDoubt } from '../systems/doubts.ts';
import { compileFor, type Matcher, type ToolCompilation, type ToolMatch } from '../systems/matcher.ts';
import { FLAVOUR_NAMES } from '../systems/words.ts';
import { withoutMinimal } from '../translate/minimal.ts';
import { compiled } from './context.ts';
import type { Repair } from './repair.ts';

/** A line on which a tool finds the same match after a fix, but gives a group other text. */
export interface Regrouping {
  tool: Slot;
  line: string;
  group: number;
  before: string;
  after: string;
}

export interface Checked extends Repair {
  regrouping?: Regrouping;
  /** What else to know before the fix is made, as a clause. It takes the place of "changes nothing". */
  caution?: Message;
}

const LONGEST_CHECKED = 1000;
const PROOF_STEPS = 50_000;

/** `same` and `unknown` are about this line alone. */
function compareOn(matchers: Matcher[], line: string): Omit<Regrouping, 'tool'> | 'same' | 'unknown' {
  const olds = [...matchers[0].matchAll(line)];
  if (olds.length === 0) return 'same';
  const news = [...matchers[1].matchAll(line)];
  if (olds.length !== news.length || [...olds, ...news].some(({ doubt }) => doubt)) return 'unknown';
  const textOf = ({ groups }: ToolMatch, group: number): string => line.slice(...(groups[group] ?? [0, 0]));
  for (const [i, old] of olds.entries()) {
    const group = old.groups.findIndex((_, group) => textOf(old, group) !== textOf(news[i], group));
    if (group >= 0) return { line, group, before: textOf(old, group), after: textOf(news[i], group) };
  }
  return 'same';
}

/** For two patterns with the same matches. Lines can show a difference, but only the automata can rule out a reordering's. */
function* compareGroups(matchers: Matcher[], reorders: boolean): Task<ReturnType<typeof compareOn>> {
  const programs = matchers.map(({ program }) => program);
  const [{ groupCount, library, root }] = programs;
  if (groupCount === 0 || !library) return 'same';
  if (root.needsSearch && library !== 'glibc') return 'unknown';
  const ambiguity = reorders ? yield* ambiguousBranches(programs[0]) : null;
  let isSure = !ambiguity;
  for (const line of [...(yield* trialLines(programs, {})), ambiguity?.line ?? '']) {
    yield;
    const found = withinLimits(() => compareOn(matchers, line));
    if (found === null) return 'unknown';
    if (typeof found === 'object') return found;
    isSure &&= found === 'same';
  }
  return isSure ? 'same' : 'unknown';
}

/** GNU grep reads some patterns in two ways. */
function isReadSurely(reading: ToolCompilation): reading is ToolCompilation & { matcher: Matcher } {
  return 'matcher' in reading && reading.matcher.locator === reading.matcher;
}

function* matchesDiffer(before: Program, after: Program): Task<boolean> {
  const { onlyFirst, onlySecond } = yield* compare(before, after, { scope: 'spans', cap: PROOF_STEPS });
  return Boolean(onlyFirst.witness ?? onlySecond.witness);
}

/** expr prints group 1 if there is one, and else the length of the match. */
export function cautionForExpr(
  { pattern, groups }: Pick<Repair, 'pattern' | 'groups'>,
  parsed: Parsed,
  settings: Settings,
): Message | undefined {
  if (settings.extent !== 'start' || pattern === undefined) return undefined;
  const [had, has] = [parsed, parse(pattern, settings)].map(({ groupCount }) => groupCount > 0);
  if (had === has) return (groups?.[1] ?? 1) === 1 ? undefined : msg('expr then prints the new group 1');
  return has
    ? msg('expr then prints group 1 instead of a length')
    : msg('expr then prints a length instead of a group');
}

/** The POSIX dialect has only BSD's word boundaries. A command's own systems are compared elsewhere. */
export function cautionForLinux(
  { pattern, options }: Pick<Repair, 'pattern' | 'options'>,
  parsed: Parsed,
  settings: Settings,
): Message | undefined {
  if (settings.flavour || pattern === undefined) return undefined;
  const [had, has] = [parsed, parse(pattern, { ...settings, ...options })].map(({ uses }) =>
    uses.find(({ feature }) => feature === 'bsdWordEdge'),
  );
  return has && !had ? msg`GNU and Alpine reject ${pattern.slice(...has.span)}` : undefined;
}

/** `fix`, with its claim to keep the meaning taken back unless it holds. */
export function* checked(fix: Repair, parsed: Parsed, settings: Settings): Task<Checked> {
  const changing = { ...fix, keeps: false };
  const caution = cautionForExpr(fix, parsed, settings) ?? cautionForLinux(fix, parsed, settings);
  if (caution) return { ...changing, caution };
  if (!fix.keeps) return fix;

  const patterns = [parsed.pattern, fix.pattern!];
  const [before, after] = patterns.map((pattern) => compiled(pattern, settings)!);
  const isRespelled = areTwins(before, after);
  const isLong = parsed.pattern.length > LONGEST_CHECKED;
  // The automata know nothing of laziness, so each side first loses what it can of it.
  const [was, is] = [before, after].map((program) =>
    program.root.holdsMinimal ? compiled(withoutMinimal(program.parsed, settings), settings) : program,
  );
  if (!was || !is || (!isLong && !areTwins(was, is) && (yield* matchesDiffer(was, is)))) return changing;
  const flavour = flavourOf(settings);
  if (flavour === 'posix' || flavour === 'posix2024') return fix;

  // A pattern in the GNU dialect is meant for GNU's tools, though the page gives it the groups of POSIX.
  const tool = flavour === 'gnu' || flavour === 'glibc' ? msg('GNU tools') : FLAVOUR_NAMES[flavour];
  const readings = patterns.map((pattern) =>
    compileFor(pattern, { ...settings, flavour: settings.flavour ?? 'glibc' }),
  );
  const matchers = readings.flatMap((reading) => (isReadSurely(reading) ? reading.matcher : []));
  // Where a library goes astray, it does so alike for two spellings of one automaton.
  const doubt = patternDoubt(before, before.library ?? 'glibc');
  const goesAstray = (reading: ToolCompilation): boolean =>
    'unknown' in reading && isSame(reading.unknown, doubt?.unknown);
  if (isRespelled && (matchers.length === 2 || readings.every(goesAstray))) return fix;
  const groups = matchers.length < 2 || isLong ? 'unknown' : yield* compareGroups(matchers, !!fix.reorders);
  if (groups === 'same') return fix;
  if (groups !== 'unknown') return { ...changing, regrouping: { tool, ...groups } };
  return {
    ...changing,
    caution:
      matchers.length < 2
        ? msg`Leftmost cannot tell whether the fix keeps the meaning in ${tool}`
        : msg`Leftmost cannot tell whether the groups stay the same in ${tool}`,
  };
}
