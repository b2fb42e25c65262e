/** Tells the reader of the panels where the locale that a line names can give other matches. */
import { parse } from '../../syntax/parse.ts';
import type { System } from '../../systems/tools.ts';
import { textOf } from '../shell/traced.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import { localeRisks, localesOf } from '../pipeline/locales.ts';
import type { WrittenRegex } from '../pipeline/written.ts';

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
  const message = `${risk.message} The tool may match ${lasting ? 'other text' : 'text outside ASCII in another way'} than the panels show.`;
  return { ...regex, localeDoubt: lasting?.message, remark: regex.remark ?? { severity: 'info', message } };
}
