/** How a pattern of grep is written, and how its options are changed. */
import { msg } from '../../../message.ts';
import { SPECIAL } from '../../../syntax/spell.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import { switchOption, usage, type WrittenRegex } from '../../pipeline/written.ts';
import { unescape } from '../../shell/traced.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';

/** `start` is the index of the first argument that can be an option. */
export function writtenInGrep(
  plain: WrittenRegex,
  { syntax }: CallRegex,
  program: ShellProgram,
  start = 0,
): WrittenRegex {
  const layout = { start, valued: 'efmABCdD' };
  const { text } = program.nameArgument;
  const regex: WrittenRegex = {
    ...plain,
    sharesCase: true,
    setIgnoreCase: (ignoreCase) =>
      switchOption(program, layout, ['iy', /^--(no-)?ignore-case/], ignoreCase ? 'i' : ''),
    setSyntax: (wanted) => [
      // `egrep` and `fgrep` have their syntax in their name.
      { argument: -1, span: [0, text.length], text: text.replace(/[ef]grep$/, 'grep') },
      ...switchOption(program, layout, ['EFGP', /^--(ext|basic|fixed|perl)/], wanted === 'ere' ? 'E' : ''),
    ],
  };
  if (syntax === 'perl') {
    const message = msg('`-P` selects Perl syntax. Leftmost gives advice only on POSIX regexes.');
    return {
      ...regex,
      settings: { ...regex.settings, syntax: 'ere' },
      isPerl: true,
      remark: usage(message),
    };
  }
  if (syntax !== 'fixed') return regex;
  return {
    ...regex,
    chars: unescape(regex.chars, undefined, /[^]/g, (char) =>
      SPECIAL.bre.includes(char) ? `\\${char}` : char,
    ),
    encode: (pattern) => pattern.replace(/\\(.)/gs, '$1'),
    remark: usage(msg`This is a fixed string, so it has no special characters.`),
  };
}
