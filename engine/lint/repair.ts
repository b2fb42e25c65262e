/** Turns a finding's fix into a whole pattern that compiles, with whatever else must be mended for that. */
import { countStates } from '../automata/nfa.ts';
import { orRefusal, RegexError } from '../error.ts';
import { distinct, isSame, type Message, msg } from '../message.ts';
import type { Settings } from '../options.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import type { SyntaxFault } from '../syntax/source.ts';
import { type LintCode, WRAPPER_CODES } from './codes.ts';
import { Context } from './context.ts';
import { byCode, type Finding, type Fix, type Sign } from './finding.ts';
import { labelOf, misreadings, translationLabel } from './labels.ts';
import { followed, outgrowsTool, rewrite } from './rewrite.ts';
import { MEANING, PORTABILITY, TRANSLATION } from './rules.ts';

/** A change that the user can make with one click. */
export interface Repair {
  label: Message;
  pattern?: string;
  options?: Partial<Settings>;
  /** Every match stays as it is, and so do the number and the text of every group. keeping.ts checks the claim. */
  keeps: boolean;
  reorders?: boolean;
  /** The new number of each group, if any gets one. */
  groups?: number[];
  sign?: Sign;
}

export type WhichFix = 'fix' | 'second';

const MOST_STEPS = 12;

export function firstFault(parsed: Parsed, settings: Settings): SyntaxFault | undefined {
  if (parsed.faults.length > 0) return parsed.faults[0];
  const size = orRefusal(() => countStates(parsed.root, settings));
  return size instanceof RegexError ? { code: 'ESPACE', span: size.span, message: size.reason } : undefined;
}

const BRACE_CAUSES: LintCode[] = [
  'perl-quote',
  'unicode-property',
  'perl-escape',
  'vim-syntax',
  'bound-typo',
  'lazy-repetition',
  'shell-glob',
  'open-bound',
  'lone-brace',
  'escaped-brace',
];

/** The findings that can be the cause of each error. */
const CAUSES: Record<string, LintCode[] | undefined> = {
  BADRPT: [
    'perl-quote',
    'perl-group',
    'inline-flags',
    'lookaround',
    'lazy-repetition',
    'shell-glob',
    'stacked-repetition',
    'shell-variable',
    'lone-brace',
    'escaped-brace',
  ],
  BADBR: BRACE_CAUSES,
  EBRACE: BRACE_CAUSES,
  EBRACK: ['perl-quote', 'class-typo', 'bracket-escape'],
  ECTYPE: ['bsd-boundary', 'class-typo', 'bare-class'],
  EESCAPE: ['trailing-backslash'],
  EMPTY: ['perl-quote', 'empty-branch'],
  EPAREN: ['perl-quote'],
  ERANGE: ['number-range', 'unicode-property', 'bracket-escape', 'bracket-backslash', 'odd-range'],
};

function warningIn(findings: Finding[], wanted: LintCode): Finding | undefined {
  return findings.find(({ code, severity }) => code === wanted && severity === 'warning');
}

export function wrapperIn(findings: Finding[]): Finding | undefined {
  return WRAPPER_CODES.flatMap((code) => warningIn(findings, code) ?? [])[0];
}

export function explanationOf({ span, code }: SyntaxFault, findings: Finding[]): Finding | undefined {
  const wrapper = wrapperIn(findings);
  if (wrapper) return wrapper;
  // A reference to a missing group: the parentheses were probably meant to make one.
  if (code === 'ESUBREG') return warningIn(findings, 'other-syntax');
  const touching = findings.filter((found) => found.span[0] < span[1] && span[0] < found.span[1]);
  return CAUSES[code]?.flatMap((cause) => touching.filter((found) => found.code === cause))[0];
}

function alike(findings: Finding[], { code, severity }: Finding): Finding[] {
  return findings.filter((finding) => finding.code === code && finding.severity === severity);
}

const caveatsOf = (fixes: Fix[]): Message[] => distinct(fixes.flatMap(({ caveat }) => caveat ?? []));

/** A real tool has no other dialect. */
function isPossible({ settings }: Context, fix: Fix | undefined): boolean {
  return fix !== undefined && !(fix.options?.dialect && settings.flavour);
}

/** Only a warning is sure enough to be mended along with another. */
function* foreignParts(context: Context, skipped: Set<LintCode>): Iterable<Finding[]> {
  for (const rule of TRANSLATION)
    yield* byCode(
      [...rule(context)].filter(({ code, severity }) => severity === 'warning' && !skipped.has(code)),
    );
}

function nextTranslation(context: Context, skipped: Set<LintCode>): Finding[] {
  for (const kin of foreignParts(context, skipped))
    if (kin.some(({ fix }) => isPossible(context, fix))) return kin;
  return [];
}

function causeOfError(context: Context): Finding[] {
  const fault = firstFault(context.parsed, context.settings);
  if (!fault) return [];
  const findings = [...TRANSLATION, ...MEANING, ...PORTABILITY].flatMap((rule) => [...rule(context)]);
  const cause = explanationOf(fault, findings);
  return cause?.fix ? alike(findings, cause) : [];
}

/**
 * Mends every finding with the code of `lead`. With `translates`, the other foreign constructs go too, and a
 * warning waits for its turn among them, in which it may gain a fix that it has not now. `switched` are options that
 * `start` already has, and the user has not.
 */
export function repair(
  start: Context,
  findings: Finding[],
  lead: Finding,
  reading: WhichFix,
  translates: boolean,
  switched?: Repair['options'],
): Repair | null {
  // `\(a\|b\)` looks like a BRE, but not if it is what `\Q(a|b)\E` has become.
  const isMixed = start.basic || findings.some(({ code }) => code === 'other-syntax');
  const skipped = new Set<LintCode>(isMixed ? [] : ['other-syntax']);
  const done = new Set(skipped);
  const made: Fix[] = [];
  let context = start;
  let groups: Repair['groups'];
  let own: Fix | undefined;
  // Whether it reads the whole pattern as another language's, with no guess and no other reading beside it.
  let isTranslation = translates;
  let options = switched;
  let step = translates && lead.severity === 'warning' ? nextTranslation(start, done) : alike(findings, lead);

  for (let count = 0; step.length > 0 && count < MOST_STEPS; count++) {
    const [{ code }] = step;
    const chosen = code === lead.code && !own ? step.find((finding) => finding[reading]) : undefined;
    own ??= chosen?.[reading];
    const readsAsPerl = chosen ? chosen.asPerl === undefined || chosen.asPerl === own : translates;
    // There is one translation, but other fixes stand side by side, so each must say which it is.
    if (chosen && (!readsAsPerl || (!own?.language && step.some(({ second }) => second))))
      isTranslation = false;
    const fixes = step
      .flatMap(({ asPerl, ...finding }) =>
        readsAsPerl && asPerl !== undefined
          ? (asPerl ?? [])
          : (chosen && finding[reading]) || finding.fix || [],
      )
      .filter((fix) => isPossible(start, fix));
    for (const fix of fixes) if (fix.options) options = { ...options, ...fix.options };
    const settings = { ...start.settings, ...options };
    const next = rewrite(context, fixes, settings);
    if (!next) return null;
    const parsed = parse(next.pattern, settings);
    const writes = !WRAPPER_CODES.includes(code) && settings.syntax === context.settings.syntax;
    const isIdle = next.pattern === context.pattern && fixes.every((fix) => !fix.options);
    if (isIdle || (writes && outgrowsTool(context.parsed, parsed, settings))) done.add(code);
    else {
      made.push(...fixes);
      groups = followed(groups, next.groups);
      context = new Context(parsed, settings, start.evidence);
    }
    if (own?.language) for (const code of ['wrapped-pattern', 'other-syntax'] as const) done.add(code);
    step = translates && own?.language !== 'posix' ? nextTranslation(context, done) : [];
    if (step.length > 0) continue;
    step = causeOfError(context).filter((finding) => !done.has(finding.code));
    if (step.some(({ fix }) => !fix?.keeps)) isTranslation = false;
  }

  const { pattern, parsed, settings } = context;
  if (!own || !made.includes(own) || firstFault(parsed, settings)) return null;
  if ((pattern === start.pattern && !options) || start.losesMinimalIn(context)) return null;
  const [leftover] = foreignParts(context, skipped);
  if (leftover && made.some(({ isHalfway }) => isHalfway)) return null;

  const others = made.filter(({ label, edits }) => !isSame(label, own.label) && edits.length > 0);
  let label: Message;
  if (pattern === start.pattern) label = labelOf(undefined, options);
  else if (own.language)
    label = labelOf(own.label, options, { mendsMore: !isTranslation, caveats: caveatsOf(made) });
  else if (others.length === 0 && !(switched && isTranslation)) label = labelOf(own.label, options);
  // To take a pattern out of slashes or quotes says already that it is another language's.
  else if (!isTranslation || WRAPPER_CODES.includes(lead.code)) {
    const caveats = caveatsOf(others).filter((caveat) => !isSame(caveat, own.caveat));
    label = labelOf(own.label, options, { mendsMore: !isTranslation, caveats });
  } else {
    const action = leftover ? msg('Rewrite part of the pattern') : translationLabel(context, options);
    label = labelOf(action, options, { caveats: [...caveatsOf(made), ...misreadings(context)] });
  }
  return {
    label,
    pattern,
    options,
    keeps: !groups && !firstFault(start.parsed, start.settings) && made.every((fix) => fix.keeps),
    reorders: made.some((fix) => fix.reorders),
    groups,
    sign: own.sign,
  };
}
