/** Tells the reader of the panels where the locale that a line names can give other matches. */
import { msg, sentences } from '../../message.ts';
import { parse } from '../../syntax/parse.ts';
import type { System } from '../../systems/tools.ts';
import { localeRisks, localesOf } from '../pipeline/locales.ts';
import type { WrittenRegex } from '../pipeline/written.ts';
import { textOf } from '../shell/traced.ts';
import type { ShellProgram } from '../shell/wrappers.ts';

export function withLocale(
  regex: WrittenRegex,
  { environment }: Pick<ShellProgram, 'environment'>,
  system: System,
): WrittenRegex {
  if (environment.size === 0) return regex;
  const { chars, settings } = regex;
  const risks = localeRisks(parse(textOf(chars), settings), settings, localesOf(environment, system), system);
  const lasting = risks.find(({ characters }) => !characters);
  const risk = lasting ?? risks.find(({ characters }) => characters!.test('é'));
  if (!risk) return regex;
  const effect = lasting
    ? msg`The real tool’s matches may differ from those shown here.`
    : msg`In non-ASCII text, the real tool’s matches may differ from those shown here.`;
  const remark = {
    code: 'locale-dependent',
    severity: 'info',
    message: sentences(risk.message, effect),
  } as const;
  return { ...regex, localeDoubt: lasting?.message, remark: regex.remark ?? remark };
}
