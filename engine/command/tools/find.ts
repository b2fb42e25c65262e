/** The regexes of `find -regex` and `expr`. */
import type { Settings } from '../../options.ts';
import { settingsFor, settingsForRegexType, type System, type ToolOptions } from '../../systems/tools.ts';
import { type ShellProgram, splitFind } from '../shell/wrappers.ts';
import { plainRegex, type WrittenRegex } from '../pipeline/written.ts';

/** The tests and actions whose value could be taken for another. */
const VALUED = /^-(i?(l?name|path|wholename)|f?printf|fprint0?|fls)$/;

export function regexesOfFind({ args }: ShellProgram, system: System, options: ToolOptions): WrittenRegex[] {
  const { own } = splitFind(args);
  const isExtended = /^-[HLPXdsx]*E[HLPXdsx]*$/.test(
    own.find(({ text }) => !/^-[HLPXdsx]+$/.test(text))?.text ?? '',
  );
  const regexes: WrittenRegex[] = [];
  let type: string | null = null;
  for (let at = 0; at + 1 < own.length; at++) {
    const test = own[at].text.trim();
    if (test === '-regextype') type = own[++at].text;
    else if (VALUED.test(test)) at++;
    else if (/^-i?regex$/.test(test)) {
      const asked = { ...options, ignoreCase: test === '-iregex' };
      const named = type === null ? null : settingsForRegexType(type, asked);
      const settings: Settings =
        named ??
        (isExtended || type !== null
          ? settingsFor('regcomp', isExtended ? 'macos' : 'gnu', { ...asked, syntax: 'ere' })
          : settingsFor('find', system, asked));
      const warning =
        type !== null && system !== 'gnu'
          ? 'Only GNU find has `-regextype`. The pattern is read as it would be there.'
          : type !== null && !named
            ? `The syntax of \`-regextype ${type}\` is not known here. The pattern is read as an ERE.`
            : isExtended && system !== 'macos'
              ? 'Only the find of macOS and the BSDs has `-E`. The pattern is read as it would be there.'
              : null;
      regexes.push({
        ...plainRegex('find', own[++at], { ...settings, extent: 'whole' }),
        remark: warning
          ? { severity: 'warning', message: warning }
          : {
              severity: 'info',
              message: 'find must match the whole path, such as `./src/main.c`.',
            },
      });
    }
  }
  return regexes;
}

export function regexesOfExpr({ args }: ShellProgram, system: System, options: ToolOptions): WrittenRegex[] {
  const settings: Settings = { ...settingsFor('expr', system, options), extent: 'start' };
  const regexes: WrittenRegex[] = [];
  for (let at = 0; at < args.length; at++) {
    const distance = args[at].text === 'match' ? 2 : args[at].text === ':' && at > 0 ? 1 : 0;
    if (distance === 0 || !args[at + distance] || args[at + 1].text === ':') continue;
    regexes.push({
      operand: args[distance === 2 ? at + 1 : at - 1],
      ...plainRegex('expr', args[(at += distance)], settings),
      remark: {
        severity: 'info',
        message: 'expr matches only at the start. It prints group 1, or else the length of the match.',
      },
    });
  }
  return regexes;
}
