/** Runs the lint rules, joins their findings with the syntax error, and keeps only fixes that compile. */
import type { ErrorCode } from '../error.ts';
import { isSame, type Message, msg, sentences } from '../message.ts';
import type { Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { type LintCode, WRAPPER_CODES } from './codes.ts';
import { Context } from './context.ts';
import type { Evidence } from './evidence.ts';
import { byCode, type Finding, SEVERITIES, type Severity, type Standing } from './finding.ts';
import { keepingLazy } from './keepLazy.ts';
import { labelOf } from './labels.ts';
import { commandLine } from './pasted.ts';
import { explanationOf, firstFault, type WhichFix, type Repair, repair, wrapperIn } from './repair.ts';
import { MEANING, PORTABILITY, TRANSLATION } from './rules.ts';

/** All the findings with one code. */
export interface Remark {
  code: LintCode;
  severity: Severity;
  standing: Standing;
  /** Each place where it applies, from the left. The first one's message speaks for all. */
  places: { span: Span; message: Message }[];
  /** The POSIX name of an error. */
  errorName?: ErrorCode;
  /** The pattern is right here, and this says only how other systems read it. */
  portability: boolean;
  fixes: Repair[];
  /** The fix of these findings alone, where the others need other options. */
  alone(): Repair | null;
}

const MOST_PLACES = 20;
/** A longer pattern was generated, and guesses at what its author meant would only cost time. */
const LONGEST_READ = 5000;

/** Other rules find these, but once folded they only speak of other systems. */
const UNPORTABLE: LintCode[] = ['gnu-operator', 'empty-branch', 'stacked-repetition'];
const READINGS: WhichFix[] = ['fix', 'second'];
/** The other dialect compiles these, but no more as their author meant. */
const WRONG_EVERYWHERE: LintCode[] = [
  ...WRAPPER_CODES,
  'lazy-repetition',
  'unicode-property',
  'perl-escape',
  'perl-quote',
  'shell-glob',
  'shell-variable',
  'bound-typo',
];

/** The change of options, if the pattern compiles under them. A real tool has no other dialect. */
function switchFor(context: Context, options: Partial<Settings> | undefined): Repair[] {
  const { pattern, settings } = context;
  if (!options || (settings.flavour && !options.syntax)) return [];
  const switched = { ...settings, ...options };
  const parsed = parse(pattern, switched);
  if (firstFault(parsed, switched) || context.losesMinimalIn(new Context(parsed, switched))) return [];
  return [{ label: labelOf(undefined, options), options, keeps: false }];
}

export function review(parsed: Parsed, settings: Settings, evidence?: Evidence): Remark[] {
  const context = new Context(parsed, settings, evidence);
  const command = commandLine(context);
  const [foreign, meaning, portability] = [TRANSLATION, MEANING, PORTABILITY].map((rules) =>
    command || (rules === MEANING && parsed.pattern.length > LONGEST_READ)
      ? []
      : rules.flatMap((rule) => [...rule(context)]),
  );
  // Until a wrapper is off, the other rules are reading the wrong pattern.
  const wrapper = command ?? wrapperIn(foreign);
  const findings = wrapper
    ? [wrapper]
    : [...foreign, ...meaning, ...portability].filter(
        ({ standing }) => evidence || (standing !== 'hunch' && standing !== 'aside'),
      );

  let lazy: Repair | null | undefined;
  const remarkOn = (kin: Finding[]): Remark => {
    const [lead] = kin.sort((a, b) => a.span[0] - b.span[0]);
    const { code, severity, standing = severity === 'info' ? 'folded' : 'open' } = lead;
    const isForeign = foreign.includes(lead);
    // Code whose pattern cannot be taken out is not to be translated as if it were one.
    const translates = WRAPPER_CODES.includes(code)
      ? lead.fix !== undefined
      : isForeign && !lead.fix?.keeps && severity === 'warning';
    const fixes = READINGS.flatMap((reading) =>
      translates || kin.some((finding) => finding[reading])
        ? (repair(context, findings, lead, reading, translates) ?? [])
        : [],
    ).filter((fix, i, all) => i === 0 || fix.pattern !== all[0].pattern);
    if (translates || code === 'lazy-repetition') {
      if (lazy === undefined) lazy = keepingLazy(context);
      // The line under the pattern has room for two fixes. `{1,2}?` has two likelier readings.
      if (lazy) fixes.splice(lead.asPerl === undefined ? 1 : 2, 0, lazy);
    }
    return {
      code,
      severity,
      standing,
      places: kin.slice(0, MOST_PLACES).map(({ span, message }) => ({ span, message })),
      portability: standing === 'folded' && (portability.includes(lead) || UNPORTABLE.includes(code)),
      alone: () => (kin.some(({ fix }) => fix) ? repair(context, findings, lead, 'fix', false) : null),
      fixes: [
        ...fixes,
        ...switchFor(context, kin.find((finding) => finding.switchTo)?.switchTo).filter(
          ({ label }) => !isSame(label, fixes[0]?.label),
        ),
      ],
    };
  };

  const fault = firstFault(parsed, settings);
  const cause = fault && explanationOf(fault, findings);
  const groups = byCode(findings);
  const causes = cause && groups.find((kin) => kin.includes(cause));
  const remarks = groups.filter((kin) => kin !== causes).map(remarkOn);

  if (fault) {
    const code = cause?.code ?? (fault.code === 'ESPACE' ? 'too-large' : 'syntax-error');
    let { message } = fault;
    if (cause?.severity === 'warning' && fault.code !== 'EESCAPE') {
      const addsTo = ['other-syntax', 'bracket-escape', 'empty-branch'].includes(cause.code);
      message = addsTo ? sentences(message, cause.message) : cause.message;
    }
    const explained = causes && remarkOn(causes);
    const fixes = explained?.fixes ?? [];
    if (parsed.pattern !== '' && !command && !WRONG_EVERYWHERE.includes(code)) {
      const dialect = context.gnu ? 'posix' : 'gnu';
      for (const other of switchFor(context, { dialect })) {
        message = sentences(message, msg`The ${dialect.toUpperCase()} dialect accepts this pattern.`);
        if (!fixes.some(({ label }) => isSame(label, other.label))) fixes.push(other);
      }
    }
    const others = explained?.places.filter(({ span }) => span !== cause!.span) ?? [];
    remarks.push({
      code,
      severity: 'error',
      standing: 'open',
      places: [{ span: fault.span, message }, ...others],
      errorName: fault.code,
      portability: false,
      alone: explained?.alone ?? (() => null),
      fixes,
    });
  }
  return remarks.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
