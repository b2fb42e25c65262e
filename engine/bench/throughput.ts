/** All matches and all groups, side by side with V8's RegExp and re2js: warm, and from a fresh compile. */
import { RE2JS } from 're2js';
import { compile } from '../index.ts';
import type { Case } from './cases.ts';
import { cpuTimes, printTable } from './report.ts';
import { HOW_TO_GET } from './texts.ts';

/** Returns the sum of every group's offsets, which shows that the engines agree. */
type Search = (subject: string) => number;

function leftmost({ pattern, dialect = 'gnu', ignoreCase, byLine }: Case): Search {
  const regex = compile(pattern, { dialect, newline: true, ignoreCase });
  const sumOf = ({ groups }: NonNullable<ReturnType<typeof regex.exec>>): number => {
    let sum = 0;
    for (const span of groups) sum += span![0] + span![1];
    return sum;
  };
  return (subject) => {
    if (byLine) {
      const match = regex.exec(subject);
      return match ? sumOf(match) : 0;
    }
    let sum = 0;
    for (const match of regex.matchAll(subject)) sum += sumOf(match);
    return sum;
  };
}

/** `d` and `u` slow RegExp down, so it gets them only where it needs them. */
function native({ pattern, theirs = pattern, ignoreCase, byLine }: Case): Search {
  const hasGroups = theirs.includes('(');
  const flags = `gm${hasGroups ? 'd' : ''}${ignoreCase ? 'i' : ''}${theirs.includes('\\p') ? 'u' : ''}`;
  const regex = new RegExp(theirs, flags);
  return (subject) => {
    let [sum, previousEnd] = [0, -1];
    regex.lastIndex = 0;
    for (let match; (match = regex.exec(subject));) {
      const end = regex.lastIndex;
      if (end === match.index) regex.lastIndex++;
      if (end === previousEnd) continue;
      previousEnd = end;
      if (hasGroups) for (const span of match.indices!) sum += span![0] + span![1];
      else sum += match.index + end;
      if (byLine) break;
    }
    return sum;
  };
}

function re2({ pattern, theirs = pattern, ignoreCase, byLine }: Case): Search {
  const flags = RE2JS.LONGEST_MATCH | RE2JS.MULTILINE | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
  const regex = RE2JS.compile(theirs, flags);
  return (subject) => {
    let sum = 0;
    for (const matcher = regex.matcher(subject); matcher.find();) {
      for (let i = 0; i <= regex.groupCount(); i++) sum += matcher.start(i) + matcher.end(i);
      if (byLine) break;
    }
    return sum;
  };
}

function over(subject: string, { byLine }: Case): (search: Search) => number {
  const texts = byLine ? subject.split('\n') : [subject];
  return (search) => texts.reduce((sum, text) => sum + search(text), 0);
}

/** A cold search reads about what fits on a screen. */
const COLD_LENGTH = 10_000;

function measure(entry: Case, subject: string, withRe2: boolean): number[] {
  const [whole, screen] = [over(subject, entry), over(subject.slice(0, COLD_LENGTH), entry)];
  const searches = [leftmost, native, ...(withRe2 ? [re2] : [])].map((engine) => engine(entry));
  if (new Set(searches.map(whole)).size > 1) throw new Error(`The engines disagree on ${entry.name}.`);
  const [ours, theirs, third] = cpuTimes(searches.map((search) => () => whole(search)));
  // Not for RegExp: once V8 has compiled thousands of patterns, it stops optimising them.
  const cold = cpuTimes([() => screen(leftmost(entry))]);
  return [ours, theirs, ours / theirs, ...(withRe2 ? [third / ours] : []), ...cold];
}

export function throughput(cases: Case[], withRe2: boolean): void {
  const counted: number[][] = [];
  const rows = cases.flatMap((entry) => {
    if (entry.subject === null) return [];
    const figures = measure(entry, entry.subject, withRe2);
    if (!entry.isEasy) counted.push(figures);
    return [[entry.name + (entry.isEasy ? ' †' : ''), ...figures]];
  });
  const means = (counted[0] ?? []).map((_, column) =>
    Math.exp(counted.reduce((sum, row) => sum + Math.log(row[column]), 0) / counted.length),
  );
  const speed = withRe2 ? ['speed ÷ re2js'] : [];
  printTable(
    ['case', 'Leftmost ms', 'RegExp ms', 'time ÷ RegExp', ...speed, 'cold ms'],
    [...rows, ['geometric mean', ...means]],
  );
  if (rows.length < cases.length) console.log(`${HOW_TO_GET}\n`);
}
