/** Runs the lint rules, joins their findings with the syntax error, and keeps only fixes that compile. */
import { countStates } from '../automata/nfa.ts';
import { RegexError } from '../error.ts';
import { type Options, resolveOptions, type Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { applyEdits } from '../syntax/edits.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import type { Fault } from '../syntax/source.ts';
import { brackets, typography } from './brackets.ts';
import { escapes } from './escapes.ts';
import { Context, type Finding, type Rule, type Severity } from './finding.ts';
import { gnuOperators, mixups } from './mixups.ts';
import { lazyRepetition, perlGroups } from './perl.ts';
import { emptyParts, extensions, length, loneOperators, repetitions } from './portability.ts';
import { awkBounds, branchOrder, emptyMatches, letterRanges, plainGroups } from './surprises.ts';

export interface Diagnostic {
  span: Span;
  severity: Severity;
  message: string;
  /** The whole new pattern. It always compiles. */
  fix?: string;
}

/** A diagnostic with all that an editor can offer: each fix changes the pattern, the options or both. */
export interface Advice extends Omit<Diagnostic, 'fix'> {
  kind: string;
  /** The POSIX name of an error. */
  code?: string;
  fixes: { label: string; pattern?: string; options?: Options }[];
}

/** Where two rules explain the same error, the earlier one speaks. */
const RULES: Rule[] = [
  ...[perlGroups, lazyRepetition, escapes, extensions, brackets, typography, mixups, gnuOperators],
  ...[emptyParts, repetitions, loneOperators, length],
  ...[letterRanges, awkBounds, branchOrder, emptyMatches, plainGroups],
];
const MOST_OF_A_KIND = 20;
const REPAIR_ROUNDS = 4;
const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

function firstFault(parsed: Parsed, settings: Settings): Fault | RegexError | undefined {
  try {
    if (parsed.faults.length === 0) countStates(parsed.root, settings);
    return parsed.faults[0];
  } catch (error) {
    if (error instanceof RegexError) return error;
    throw error;
  }
}

function findingsOf(parsed: Parsed, settings: Settings): Finding[] {
  const context = new Context(parsed, settings);
  return RULES.flatMap((rule) => [...rule(context)]);
}

/** The kinds of finding that can be the cause of each error. */
const CAUSES: Record<string, string[] | undefined> = {
  BADRPT: ['perl-group', 'inline-flags', 'lazy', 'glob', 'stacked', 'lone-brace'],
  BADBR: ['open-bound', 'lone-brace'],
  EBRACE: ['lone-brace'],
  ECTYPE: ['bsd-boundary'],
  EESCAPE: ['trailing-backslash'],
  EMPTY: ['empty-branch'],
  ERANGE: ['bracket-escape', 'odd-range'],
};

function explanationOf(
  { span, code }: { span: Span; code: string },
  findings: Finding[],
): Finding | undefined {
  // A reference to a missing group: the parentheses were probably meant to make one.
  if (code === 'ESUBREG')
    return findings.find(({ kind, severity }) => kind === 'mixup' && severity === 'warning');
  return findings.find(
    (found) => CAUSES[code]?.includes(found.kind) && found.span[0] < span[1] && span[0] < found.span[1],
  );
}

/** Applies the fixes of one kind, and then those of any errors that are left. Undefined if one remains. */
function repair(pattern: string, settings: Settings, findings: Finding[], kind: string): string | undefined {
  for (let round = 0; round < REPAIR_ROUNDS; round++) {
    pattern = applyEdits(
      pattern,
      findings.flatMap((finding) => (finding.kind === kind && finding.fix?.edits) || []),
    );
    const parsed = parse(pattern, settings);
    const fault = firstFault(parsed, settings);
    if (!fault) return pattern;
    findings = findingsOf(parsed, settings);
    const next = explanationOf(fault, findings);
    if (!next?.fix || next.fix.options) break;
    kind = next.kind;
  }
  return undefined;
}

function switchLabel({ syntax, dialect }: Options): string {
  return `Switch to ${(syntax ?? dialect)!.toUpperCase()}`;
}

export function review(parsed: Parsed, settings: Settings): Advice[] {
  const findings = findingsOf(parsed, settings);
  const fault = firstFault(parsed, settings);
  const cause = fault && explanationOf(fault, findings);

  const results = new Map<string, unknown>();
  const once = <T>(key: string, compute: () => T): T =>
    (results.has(key) ? results.get(key) : results.set(key, compute()).get(key)) as T;
  const accepts = (options: Options): boolean =>
    once(JSON.stringify(options), () => {
      const switched = { ...settings, ...options };
      return !firstFault(parse(parsed.pattern, switched), switched);
    });

  const advise = ({ kind, span, severity, message, fix, switchTo }: Finding): Advice => {
    const pattern = fix && once(kind, () => repair(parsed.pattern, settings, findings, kind));
    const fixes: Advice['fixes'] = [];
    if (fix && pattern !== undefined && pattern !== parsed.pattern)
      fixes.push({ label: fix.label, pattern, options: fix.options });
    if (switchTo && accepts(switchTo)) fixes.push({ label: switchLabel(switchTo), options: switchTo });
    return { kind, span, severity, message, fixes };
  };

  const counts = new Map<string, number>();
  const advice = findings
    .filter(
      (finding) =>
        finding !== cause &&
        counts.set(finding.kind, (counts.get(finding.kind) ?? 0) + 1).get(finding.kind)! <= MOST_OF_A_KIND,
    )
    .map(advise);

  if (fault) {
    const explained = cause && advise(cause);
    const error: Advice = {
      kind: cause?.kind ?? 'syntax',
      span: fault.span,
      severity: 'error',
      code: fault.code,
      message: fault.message,
      fixes: explained?.fixes ?? [],
    };
    if (cause?.severity === 'warning') {
      const explainsAll = fault.code === 'BADRPT' || cause.kind === 'odd-range';
      if (fault.code !== 'EESCAPE')
        error.message = explainsAll ? cause.message : `${fault.message} ${cause.message}`;
    }
    const options: Options = { dialect: settings.dialect === 'gnu' ? 'posix' : 'gnu' };
    if (parsed.pattern !== '' && accepts(options)) {
      error.message += ` The ${options.dialect!.toUpperCase()} dialect accepts this pattern.`;
      error.fixes.push({ label: switchLabel(options), options });
    }
    advice.push(error);
  }
  return advice.sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.span[0] - b.span[0],
  );
}

/** The pattern's error, if it has one, then its warnings and notes. It never throws. */
export function diagnose(pattern: string, options?: Options): Diagnostic[] {
  let settings: Settings;
  try {
    if (typeof pattern !== 'string') throw new TypeError('The pattern must be a string.');
    settings = resolveOptions(options);
  } catch (error) {
    return [{ span: [0, 0], severity: 'error', message: (error as Error).message }];
  }
  return review(parse(pattern, settings), settings).map(({ span, severity, message, fixes }) => {
    const fix = fixes.find(({ options }) => !options)?.pattern;
    return fix === undefined ? { span, severity, message } : { span, severity, message, fix };
  });
}
