/**
 * Format version 1: work as a record of strings. A plain link, a compressed link and a stored draft all
 * hold this record. No key may ever change its meaning; docs/links.md describes them.
 */
import { DIALECTS, LOCALES, SYNTAXES } from '../../engine/options.ts';
import {
  BLANK_WORK,
  FIRST_MATCH,
  type Focus,
  OUTPUT_VIEWS,
  PANES,
  SYSTEMS,
  TAB_NAMES,
  type TestLine,
  type Work,
} from '../work/work.ts';

export const FORMAT_VERSION = 1;

export type WorkRecord = Record<string, string | string[]>;

const FLAGS = { i: 'ignoreCase', n: 'newline', b: 'notBol', e: 'notEol', l: 'lines' } as const;

const nonEmpty = (values: string[]): string[] | null => (values.length > 0 ? values : null);

function lettersFor(options: Partial<Work['options']>): string {
  return Object.entries(FLAGS)
    .flatMap(([letter, name]) => (options[name] ? [letter] : []))
    .join('');
}

const writeLine = ({ text, mustMatch }: TestLine): string => `${mustMatch ? 'y' : 'n'}:${text}`;

const readLine = (line: string): TestLine => ({ text: line.slice(2), mustMatch: line[0] === 'y' });

/** A link counts from 1. */
const writeIndex = (index: number | null): string | null => (index === null ? null : String(index + 1));

type Place = Pick<Work, 'focus' | 'step'>;

/** The subject and the line in the debugger each have a selection and a step. */
const writePlace = (prefix: string, { focus, step }: Place): Record<string, string | null> => ({
  [`${prefix}m`]: focus.kind === 'match' ? writeIndex(focus.index) : null,
  [`${prefix}at`]: focus.kind === 'cursor' ? String(focus.at) : null,
  [`${prefix}step`]: step === null ? null : String(step),
});

/** `t` holds the test lines, and `expect` refers to them by their number. */
function writeExpectations({ isWhole, expects = [] }: TestLine, index: number): string[] {
  const values = expects.map(({ group, text }) => (text === null ? group : `${group}=${text}`));
  return [...(isWhole ? ['whole'] : []), ...values].map((value) => `${index + 1}:${value}`);
}

/** A value that makes no sense is left out, and its key is added to `unreadable`. */
function readTests(lines: unknown[], expectations: unknown[], unreadable: string[]): TestLine[] {
  const tests = lines.map((line): TestLine | null =>
    typeof line === 'string' && /^[yn]:/.test(line) ? readLine(line) : null,
  );
  if (tests.includes(null)) unreadable.push('t');

  function add(value: unknown): boolean {
    const [, number, group, text = null] = /^(\d+):(?:whole|(\d{1,6})(?:=(.*))?)$/s.exec(String(value)) ?? [];
    const test = tests[Number(number) - 1];
    if (!test || test.expects?.some((other) => other.group === Number(group))) return false;
    if (group === undefined) test.isWhole = true;
    else (test.expects ??= []).push({ group: Number(group), text });
    return true;
  }
  if (expectations.map(add).includes(false)) unreadable.push('expect');
  return tests.filter((test) => test !== null);
}

/** Leaves out every key that has its default. */
export function toRecord(work: Work): WorkRecord {
  const keysOf = ({
    options,
    occurrence,
    focus,
    tests,
    second,
    debugged,
    ...rest
  }: Work): Record<string, string | string[] | null> => ({
    title: rest.title,
    note: rest.note,
    p: rest.pattern,
    c: rest.command,
    system: rest.system,
    var: nonEmpty(Object.entries(rest.variables).map(([name, value]) => `${name}=${value}`)),
    s: rest.subject,
    syntax: options.syntax,
    dialect: options.dialect,
    locale: options.locale,
    flags: lettersFor(options),
    r: rest.replacement,
    which: `${occurrence.nth > 1 || !occurrence.onward ? occurrence.nth : ''}${occurrence.onward ? 'g' : ''}`,
    t: nonEmpty(tests.map(writeLine)),
    vs: second?.pattern ?? null,
    vssyntax: second?.options?.syntax ?? null,
    vsdialect: second?.options?.dialect ?? null,
    vslocale: second?.options?.locale ?? null,
    vsflags: lettersFor(second?.options ?? {}),
    expect: nonEmpty(tests.flatMap(writeExpectations)),
    ...writePlace('', { focus, step: rest.step }),
    view: rest.stepView,
    rx: rest.command === null || rest.regex === 0 ? null : String(rest.regex + 1),
    flow: rest.command === null ? null : writeIndex(rest.flow),
    stage: rest.command === null ? null : writeIndex(rest.stage),
    output: rest.outputView,
    line: rest.outputView === 'steps' ? writeIndex(rest.tracedLine) : null,
    matches: rest.hasTable ? 'all' : null,
    tab: nonEmpty([...rest.tabs]),
    max: rest.maximised,
    debug:
      debugged && (typeof debugged.line === 'number' ? writeIndex(debugged.line) : writeLine(debugged.line)),
    ...writePlace('debug', debugged ?? BLANK_WORK),
  });
  const defaults = keysOf(BLANK_WORK);
  const given = Object.entries(keysOf(work)).filter(
    ([key, value]) => value !== null && value !== defaults[key],
  );
  return Object.fromEntries(given) as WorkRecord;
}

/** A value that makes no sense gets its default, and its key is listed in `unreadable`. */
export function fromRecord(record: Record<string, unknown>): { work: Work; unreadable: string[] } {
  const unreadable: string[] = [];
  const read = (key: string, isValid: (value: string) => boolean = () => true): string | undefined => {
    const value: unknown = Array.isArray(record[key]) ? record[key][0] : record[key];
    if (typeof value === 'string' && isValid(value)) return value;
    if (value !== undefined && value !== '') unreadable.push(key);
    return undefined;
  };
  const oneOf = <T extends string>(key: string, allowed: readonly T[]): T =>
    (read(key, (value) => allowed.includes(value as T)) as T | undefined) ?? allowed[0];
  const number = (key: string): number | null => {
    const digits = read(key, (value) => /^\d{1,9}$/.test(value));
    return digits === undefined ? null : Number(digits);
  };

  const flags = read('flags') ?? '';
  const options = {
    ...BLANK_WORK.options,
    syntax: oneOf('syntax', SYNTAXES),
    dialect: oneOf('dialect', DIALECTS),
    locale: oneOf('locale', LOCALES),
  };
  for (const [letter, name] of Object.entries(FLAGS)) options[name] = flags.includes(letter);

  const repeated = (key: string, shape: RegExp): string[] => {
    const listed: unknown[] = [record[key] ?? []].flat();
    const valid = listed.filter((value): value is string => typeof value === 'string' && shape.test(value));
    if (valid.length < listed.length) unreadable.push(key);
    return valid;
  };
  const tests = readTests([record.t ?? []].flat(), [record.expect ?? []].flat(), unreadable);
  const variables = repeated('var', /^[^=]+=/).map((pair) => pair.split(/=(.*)/s, 2));

  const [second, secondFlags = ''] = [read('vs'), read('vsflags')];
  const secondOptions = {
    syntax: oneOf('vssyntax', SYNTAXES),
    dialect: oneOf('vsdialect', DIALECTS),
    locale: oneOf('vslocale', LOCALES),
    ignoreCase: secondFlags.includes('i'),
    newline: secondFlags.includes('n'),
  };

  const which = read('which', (value) => /^([1-9]\d{0,8}g?|g)$/.test(value)) ?? 'g';
  const index = (key: string): number | null => {
    const nth = number(key);
    return nth ? nth - 1 : null;
  };
  const place = (prefix: string): Place => {
    const [at, match] = [number(`${prefix}at`), index(`${prefix}m`)];
    const focus: Focus =
      at !== null ? { kind: 'cursor', at } : match ? { kind: 'match', index: match } : FIRST_MATCH;
    return { focus, step: number(`${prefix}step`) };
  };
  const debug = read('debug', (value) => /^([yn]:|[1-9]\d{0,8}$)/.test(value));
  const work: Work = {
    title: read('title') ?? '',
    note: read('note') ?? '',
    pattern: read('p') ?? '',
    command: read('c') ?? null,
    system: oneOf('system', SYSTEMS),
    variables: Object.fromEntries(variables),
    subject: read('s') ?? '',
    options,
    replacement: read('r') ?? null,
    occurrence: { nth: parseInt(which) || 1, onward: which.endsWith('g') },
    tests,
    second: second ? { pattern: second, options: 'vssyntax' in record ? secondOptions : null } : null,
    ...place(''),
    stepView: oneOf('view', ['threads', 'path']),
    regex: index('rx') ?? 0,
    tabs: repeated('tab', new RegExp(`^(${TAB_NAMES.join('|')})$`)) as Work['tabs'],
    maximised: (read('max', (value) => PANES.some((pane) => pane === value)) as Work['maximised']) ?? null,
    flow: index('flow'),
    stage: index('stage'),
    outputView: oneOf('output', OUTPUT_VIEWS),
    tracedLine: index('line'),
    hasTable: oneOf('matches', ['one', 'all']) === 'all',
    debugged: debug ? { line: Number(debug) ? Number(debug) - 1 : readLine(debug), ...place('debug') } : null,
  };
  return { work, unreadable };
}
