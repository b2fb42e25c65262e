/** Rewrites a call of grep so that all three systems read it alike. */
import { msg } from '../../../message.ts';
import type { Option } from '../../pipeline/getopt.ts';
import type { ArgumentEdit } from '../../pipeline/problem.ts';
import type { Side } from '../../pipeline/tool.ts';
import { type PortableChange, Unportable } from '../../pipeline/forms.ts';
import { optionChanges, optionsIn, syntaxChange } from '../../portable/options.ts';
import { portablePatterns, writtenIn } from '../../portable/regexes.ts';
import type { GrepProgram } from './run.ts';

export function grepOptionChanges(
  { invocation, call }: Side<GrepProgram>,
  only?: number,
): PortableChange<ArgumentEdit>[] {
  const { args } = invocation;
  const given = call.parsed.options.given.flatMap((option): Option[] => {
    const { key, place } = option;
    if (key === 'y') return [{ ...option, key: 'i' }];
    if (!/\d/.test(key)) return [option];
    // `-12` is `-C 12`.
    const [digits] = /\d+/.exec(args[place.argument])!;
    const isFirst = place.span[1] === args[place.argument].indexOf(digits) + 1;
    return isFirst ? [{ ...option, key: 'C', value: { ...place, text: digits } }] : [];
  });
  if (['i', 'no-ignore-case'].every((key) => given.some((option) => option.key === key)))
    throw new Unportable(msg('Only GNU grep has `--no-ignore-case`. Remove either that option or `-i`.'));
  return optionChanges(optionsIn(given, only), args, 'grep');
}

export function grepPatternChanges(side: Side<GrepProgram>): PortableChange<ArgumentEdit>[] {
  const { call, invocation } = side;
  const { options } = call.parsed;
  if (options.syntax === 'fixed') return [];
  const { syntax, patterns } = portablePatterns(writtenIn(side));
  const changes = call.regexes.flatMap(({ argument, span }, at): PortableChange<ArgumentEdit>[] => {
    const { pattern, forms } = patterns[at];
    return forms ? [{ forms, edits: [{ argument, span, text: pattern }] }] : [];
  });
  if (syntax === options.syntax) return changes;
  if (invocation.name.includes('egrep'))
    throw new Unportable(
      msg('This pattern works on all three systems only as a BRE. Use `grep` instead of `egrep`.'),
    );
  const extended = options.given.filter(({ key }) => key === 'E');
  return [syntaxChange(extended, invocation.args, 'grep', syntax), ...changes];
}
