/** The public face of the lint rules: what can be said of a pattern without a subject. */
import { word } from '../message.ts';
import { type Options, resolveOptions, type Settings } from '../options.ts';
import { finish } from '../reason/task.ts';
import type { Span } from '../span.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { SEVERITIES, type Severity } from './finding.ts';
import type { LintCode } from './codes.ts';
import { checked } from './keeping.ts';
import type { Repair } from './repair.ts';
import { type Remark, review } from './review.ts';

export interface Diagnostic {
  span: Span;
  severity: Severity;
  /** A stable name for the kind of problem. It is not the POSIX name that a `RegexError` has. */
  code: LintCode;
  message: string;
  /** The whole new pattern. It always compiles. */
  fix?: string;
  /** Every fix, the likeliest first. Each changes the pattern, the options or both. */
  fixes?: { label: string; pattern: string; options?: Options; keepsMeaning: boolean }[];
}

function diagnosticsOf(remark: Remark, parsed: Parsed, settings: Settings): Diagnostic[] {
  const { code, severity, places, fixes, alone } = remark;
  // What is inside `/…/i` is worth having even without the flag, but `(?i)` must not just vanish.
  const isUsable = ({ options }: Repair): boolean =>
    !options || (code === 'wrapped-pattern' && !options.syntax && options.dialect !== 'posix2024');
  const fix = (fixes.find(isUsable) ?? [alone() ?? []].flat().find(isUsable))?.pattern;
  const all = fixes.map((fix) => ({
    label: word(fix.label),
    pattern: fix.pattern ?? parsed.pattern,
    ...(fix.options && { options: fix.options }),
    keepsMeaning: finish(checked(fix, parsed, settings)).keeps,
  }));
  return places.map(({ span, message }, i) => ({
    span,
    severity: severity === 'error' && i > 0 ? 'warning' : severity,
    code,
    message: word(message),
    ...(fix !== undefined && { fix }),
    ...(all.length > 0 && { fixes: all }),
  }));
}

/** The pattern's error, if it has one, then its warnings and notes. It never throws. */
export function diagnose(pattern: string, options?: Options): Diagnostic[] {
  let settings: Settings;
  try {
    if (typeof pattern !== 'string') throw new TypeError('The pattern must be a string.');
    settings = resolveOptions(options);
  } catch (error) {
    return [{ span: [0, 0], severity: 'error', code: 'invalid-argument', message: (error as Error).message }];
  }
  const parsed = parse(pattern, settings);
  return review(parsed, settings)
    .sort((a, b) => Number(a.portability) - Number(b.portability))
    .flatMap((remark) => diagnosticsOf(remark, parsed, settings))
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
