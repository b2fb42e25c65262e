/** The regexes of `find -regex`. */
import { msg, sentences } from '../../message.ts';
import type { Settings, Syntax } from '../../options.ts';
import { settingsFor, settingsForRegexType, type System, type ToolOptions } from '../../systems/tools.ts';
import type { ArgumentEdit } from '../pipeline/problem.ts';
import { on } from '../pipeline/quirks.ts';
import type { InspectedTool, Inspection } from '../pipeline/tool.ts';
import { plainRegex, usage, type WrittenRegex } from '../pipeline/written.ts';
import type { Argument } from '../shell/words.ts';
import { type ShellProgram, splitFind } from '../shell/wrappers.ts';

/** The tests and actions whose value could be taken for another. */
const VALUED = /^-(i?(l?name|path|wholename)|f?printf|fprint0?|fls)$/;

const QUIRKS = {
  hasRegexType: { ...on('gnu'), message: msg('Only GNU find has `-regextype`.') },
  hasExtended: { ...on('macos'), message: msg('find has `-E` only on macOS and the BSDs.') },
};

function syntaxEdits(
  args: readonly Argument[],
  regex: Argument,
  syntax: Syntax,
  system: System,
): ArgumentEdit[] {
  const type = syntax === 'ere' ? 'posix-extended' : 'posix-basic';
  const given = args.findLastIndex(({ text }, at) => text === '-regextype' && at < args.indexOf(regex));
  if (given >= 0) return [{ at: given + 1, remove: 1, insert: [type] }];
  if (args[0].text === '-E') return [{ at: 0, remove: 1, insert: [] }];
  if (QUIRKS.hasExtended[system]) return [{ at: 0, remove: 0, insert: ['-E'] }];
  const at = args.findIndex(({ text }) => /^(-\w\w|[!(]$)/.test(text));
  return [{ at, remove: 0, insert: ['-regextype', type] }];
}

function inspect({ args }: ShellProgram, system: System, options: ToolOptions): Inspection {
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
      const { hasRegexType, hasExtended } = QUIRKS;
      const lacked =
        type !== null && !hasRegexType[system]
          ? hasRegexType
          : isExtended && !hasExtended[system]
            ? hasExtended
            : null;
      const isUnknown = type !== null && !named && lacked !== hasRegexType;
      const objection = isUnknown
        ? msg`Leftmost does not know the syntax of \`-regextype ${type!}\`.`
        : lacked?.message;
      const reading = isUnknown
        ? msg`Leftmost reads the pattern as an ERE.`
        : msg`Leftmost reads the pattern as that version of find would.`;
      const argument = own[++at];
      regexes.push({
        ...plainRegex('find', argument, { ...settings, extent: 'whole' }),
        objection,
        remark: objection
          ? usage(sentences(objection, reading), 'warning')
          : usage(msg('In find, the pattern must match the whole path, such as `./src/main.c`.')),
        setIgnoreCase: (ignoreCase) => [
          { at: args.indexOf(argument) - 1, remove: 1, insert: [ignoreCase ? '-iregex' : '-regex'] },
        ],
        ...((hasRegexType[system] || hasExtended[system] || objection) && {
          setSyntax: (syntax) => syntaxEdits(args, argument, syntax, system),
        }),
      });
    }
  }
  return { regexes, feed: msg`the paths that find visits, one per line` };
}

export const find: InspectedTool = {
  name: 'find',
  names: /^(?<gnu>g)?find$/,
  habits: { collatesRanges: true },
  inspect,
};
