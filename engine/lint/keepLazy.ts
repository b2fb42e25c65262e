/** The other way to mend `.*?`: switch to the dialect that has it, and translate whatever else that dialect lacks. */
import { supportOf } from '../syntax/features.ts';
import { parse } from '../syntax/parse.ts';
import { labelOf } from './labels.ts';
import { Context } from './context.ts';
import { firstFault, type Repair, repair, wrapperIn } from './repair.ts';
import { TRANSLATION } from './rules.ts';

const OPTIONS = { dialect: 'posix2024' } as const;
/** As Perl, a full-width keyboard and Vim write it. */
const MAY_BE_LAZY = /[*+?}＊＋？｝][?？]|\{-/;

const anchorsIn = (context: Context): number => context.all('assertion').length;

/** Null unless the result has a repetition to be lazy about, and all else in it means what it did. */
export function keepingLazy(start: Context): Repair | null {
  if (start.settings.flavour || start.readsMinimal || !MAY_BE_LAZY.test(start.pattern)) return null;
  const settings = { ...start.settings, ...OPTIONS };
  const context = new Context(parse(start.pattern, settings), settings, start.evidence);
  const findings = TRANSLATION.flatMap((rule) => [...rule(context)]);
  const lead = wrapperIn(findings) ?? findings.find(({ severity, fix }) => severity === 'warning' && fix);
  const mended: Repair | null = lead
    ? repair(context, findings, lead, 'fix', true, OPTIONS)
    : { label: labelOf(undefined, OPTIONS), options: OPTIONS, keeps: false };
  if (mended?.options?.dialect !== OPTIONS.dialect) return null;

  const after = { ...settings, ...mended.options };
  const result = new Context(parse(mended.pattern ?? start.pattern, after), after);
  const isLost = result.parsed.uses.some(
    ({ feature }) =>
      feature !== 'lazy' && start.has(feature) && supportOf(feature, OPTIONS.dialect) !== 'has',
  );
  // A word's edge may have been taken for a plain character with a needless backslash.
  if (isLost || anchorsIn(result) < anchorsIn(start) || firstFault(result.parsed, after)) return null;
  return result.minimals.some(({ min, max }) => min < max)
    ? { ...mended, keeps: false, sign: undefined }
    : null;
}
