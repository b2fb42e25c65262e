/** The calls of grep and sed, under any of their names, and the regexes in them. */
import { SPECIAL } from '../../syntax/spell.ts';
import { settingsFor, type System, type ToolOptions } from '../../systems/tools.ts';
import { readGrepOptions } from '../tools/grep/options.ts';
import { hasStrayBytes } from '../shell/escapes.ts';
import { textOf, unescape } from '../shell/traced.ts';
import { type Argument, unsetIn } from '../shell/words.ts';
import { type ShellProgram, skipOptions } from '../shell/wrappers.ts';
import type { Call, CallRegex, Invocation } from '../pipeline/call.ts';
import { localesOf, type LocalInvocation } from '../pipeline/locales.ts';
import { readCall } from '../pipeline/readCall.ts';
import { delimited, plainRegex, type WrittenRegex } from '../pipeline/written.ts';

export interface ToolCall {
  program: ShellProgram;
  /** The chosen one, unless the name says otherwise, as `gsed` and `busybox sed` do. */
  system: System;
  invocation: Invocation;
  call: Call;
  /** Why we cannot tell what the tool is given. Whatever `call` says is then only a guess. */
  doubt: string | null;
  /** The arguments that are not file names. */
  own: Argument[];
  /** One for each of the call's. */
  regexes: WrittenRegex[];
}

const NAME = /^(?:(g)|z|bz|xz|lz|zstd|(r))?([ef]?grep|sed)(?:\.exe)?$/;

export function localeOf({ environment }: Pick<ShellProgram, 'environment'>, system: System): string {
  return localesOf(environment, system).characters;
}

export const isBytes = (locale: string): boolean => locale === 'C' || locale === 'POSIX';

function doubtAbout(program: ShellProgram, own: readonly Argument[], system: System): string | null {
  const { placeholder, wrappers, environment } = program;
  const unset = unsetIn([...program.nameArgument.chars.slice(-1), ...own.flatMap(({ chars }) => chars)]);
  if (unset) return `The value of \`${unset.label}\` is not known.`;
  if (placeholder && own.some(({ text }) => text.includes(placeholder)))
    return `${wrappers.at(-1)} puts other text in place of \`${placeholder}\`.`;
  if (own.some(({ text }) => hasStrayBytes(text))) return 'An argument holds bytes that are not UTF-8.';
  const variable = ['POSIXLY_CORRECT', 'GREP_OPTIONS', 'GREP_COLORS'].find((name) => environment.has(name));
  if (variable) return `What \`${variable}\` changes is not known here.`;
  const locale = localeOf(program, system);
  return isBytes(locale) || /utf-?8$/i.test(locale) ? null : `The locale \`${locale}\` is not known here.`;
}

function regexOfCall(
  found: CallRegex,
  argument: Argument,
  system: System,
  options: ToolOptions,
): WrittenRegex {
  const { tool, syntax, ignoreCase, multiline, whole, delimiter, span } = found;
  const settings = {
    ...settingsFor(tool, system, {
      ...options,
      syntax: syntax === 'fixed' ? 'bre' : syntax === 'perl' ? 'ere' : syntax,
      ignoreCase,
      newline: multiline,
    }),
    ...(whole && { extent: whole === 'line' ? ('whole' as const) : whole }),
  };
  const regex = plainRegex(tool, argument, settings, span);
  if (delimiter) return delimited(regex, delimiter, found.dropped ?? []);
  if (syntax === 'perl') {
    const message =
      '`-P` asks for Perl’s syntax, and the panels read this pattern as an ERE. For advice on it, write `-E` instead.';
    return { ...regex, isPerl: true, remark: { severity: 'warning', message } };
  }
  if (syntax !== 'fixed') return regex;
  return {
    ...regex,
    chars: unescape(regex.chars, undefined, /[^]/g, (char) =>
      SPECIAL.bre.includes(char) ? `\\${char}` : char,
    ),
    encode: (pattern) => pattern.replace(/\\(.)/gs, '$1'),
    remark: { severity: 'info', message: 'This is a fixed string: no character in it is an operator.' },
  };
}

/** Null if the program is neither grep nor sed. */
export function toolCall(program: ShellProgram, chosen: System, options: ToolOptions): ToolCall | null {
  const found = NAME.exec(program.name);
  if (!found) return null;
  const { args, wrappers, placeholder } = program;
  const system = found[1] ? 'gnu' : wrappers.at(-1) === 'busybox' ? 'alpine' : chosen;
  const moreFiles = !placeholder && wrappers.some((name) => name === 'xargs' || name === 'parallel');
  const read = (textFor: (argument: Argument, at: number) => string): [Invocation, Call] => {
    const invocation: LocalInvocation = {
      name: found[3],
      args: args.map(textFor),
      bytes: options.locale === 'C',
      locales: localesOf(program.environment, system),
      moreFiles,
    };
    return [invocation, readCall(invocation, system)];
  };

  let [invocation, call] = read(({ text }) => text);
  if (args.some(({ chars }) => unsetIn(chars))) {
    const { files } = call;
    // What has no value may stand for a number, as in `-A $n` or `${n}p`. A file keeps the name it is written by.
    const asNumbers = ({ chars }: Argument): string =>
      chars.map(({ text, given }) => (given?.isSet === false ? '1' : text)).join('');
    const other = read((argument, at) =>
      call.kind === 'refused'
        ? asNumbers(argument)
        : files.includes(at) && unsetIn(argument.chars)
          ? textOf(argument.word.source).replaceAll('"', '')
          : argument.text,
    );
    if (other[1].kind !== 'refused') [invocation, call] = other;
  }
  const own = args.filter((_, at) => !call.files.includes(at));
  const regexes = call.regexes.map((regex) => regexOfCall(regex, args[regex.argument], system, options));
  return { program, system, invocation, call, doubt: doubtAbout(program, own, system), own, regexes };
}

/** Whether it is `grep -z`, whose records end at a NUL. */
export function readsRecords({ call, invocation, system }: ToolCall): boolean {
  return call.kind === 'runs' && call.tool === 'grep' && readGrepOptions(invocation, system).end === '\0';
}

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

/** `git grep` has options of its own, and names files in its output, so it is not run. */
export function regexesOfGit({ args }: ShellProgram, system: System, options: ToolOptions): WrittenRegex[] {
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
    return regexOfCall(found, argument, system, options);
  });
}
