/** `git grep` has options of its own, and names files in its output, so it is not run. */
import { msg } from '../../message.ts';
import type { System, ToolOptions } from '../../systems/tools.ts';
import type { CallRegex } from '../pipeline/call.ts';
import type { InspectedTool } from '../pipeline/tool.ts';
import { type WrittenRegex, writtenRegex } from '../pipeline/written.ts';
import type { Argument } from '../shell/words.ts';
import { type ShellProgram, skipOptions } from '../shell/wrappers.ts';
import { writtenInGrep } from './grep/written.ts';

const GIT_VALUED = /^([Cc]|--(git-dir|work-tree|namespace))$/;
const GIT_GREP_VALUED = /^--(max-depth|max-count|threads|(after-|before-)?context)$/;
const GIT_LETTERS: Record<string, string> = {
  '--extended-regexp': 'E',
  '--basic-regexp': 'G',
  '--fixed-strings': 'F',
  '--perl-regexp': 'P',
  '--ignore-case': 'i',
  '--word-regexp': 'w',
};

function regexesOf(program: ShellProgram, system: System, options: ToolOptions): WrittenRegex[] {
  const { args } = program;
  const start = skipOptions(args, GIT_VALUED);
  if (args[start]?.text !== 'grep') return [];
  const places: [Argument, number][] = [];
  let letters = '';
  let at = start + 1;
  for (; at < args.length && /^(-.|[()]$)/s.test(args[at].text) && args[at].text !== '--'; at++) {
    const { text } = args[at];
    const [cluster, valued] = /^-[^-efmABC]*([efmABC])?/.exec(text) ?? [''];
    letters += text.startsWith('--') ? (GIT_LETTERS[text] ?? '') : cluster;
    const isAttached = cluster.length < text.length;
    if (GIT_GREP_VALUED.test(text) || (valued && !isAttached)) at++;
    if (valued === 'e' && args[at]) places.push([args[at], isAttached ? cluster.length : 0]);
  }
  const operand = args[args[at]?.text === '--' ? at + 1 : at];
  if (!/[ef]/.test(letters) && operand) places.push([operand, 0]);
  const syntaxes = { E: 'ere', F: 'fixed', P: 'perl', G: 'bre' } as const;
  const syntax = syntaxes[(letters.match(/[EFGP]/g)?.at(-1) ?? 'G') as keyof typeof syntaxes];
  return places.map(([argument, from]) => {
    const found: CallRegex = {
      tool: 'grep',
      role: 'pattern',
      argument: args.indexOf(argument),
      span: [from, argument.text.length],
      pattern: argument.text.slice(from),
      syntax,
      ignoreCase: letters.includes('i'),
      multiline: false,
      whole: letters.includes('w') ? 'word' : null,
      delimiter: null,
    };
    return {
      ...writtenInGrep(writtenRegex(found, argument, system, options), found, program, start + 1),
      isUncompared: true,
    };
  });
}

export const git: InspectedTool = {
  name: 'git',
  names: /^git$/,
  inspect: (...given) => ({ regexes: regexesOf(...given), feed: msg`the files that git searches` }),
};
