/** Where dash, BusyBox ash, zsh or the `sh` of macOS departs from bash, which is the shell that is modelled. */
import { list, type Message, msg, plural } from '../../message.ts';
import type { Span } from '../../span.ts';
import { SPECIAL } from '../../syntax/spell.ts';
import type { Around } from './around.ts';
import { echo, isGlob, type Shell } from './printing.ts';
import { quoteWord } from './quoting.ts';
import type { RegexTest, ShellStage } from './script.ts';
import { type Char, textOf, type Traced } from './traced.ts';
import { type Argument, spanOf } from './words.ts';
import type { ShellProgram } from './wrappers.ts';
import { changeArgument, changeInPlace, insertAt, type LineEdit, removeArgument } from './writing.ts';

export interface Departure {
  code: 'unportable-echo' | 'bash-syntax' | 'zsh-syntax';
  message: Message;
  span: Span;
  /** Those that do otherwise than bash. */
  shells: Shell[];
  /** Those that miss what was meant, if that is not what bash does. */
  failing?: Shell[];
  fix?: { label: Message; edits: LineEdit[] | null };
}

const NAMES: Record<Shell, string | Message> = {
  ...{ bash: 'bash', dash: 'dash', zsh: 'zsh' },
  ash: msg`Alpine’s sh`,
  xpg: msg`macOS’s sh`,
};
const SH: Shell[] = ['dash', 'ash', 'xpg'];
const named = (shells: Shell[]): ReturnType<typeof list> => list(shells.map((shell) => NAMES[shell]));
const whole = ({ word }: Argument): Span => spanOf(word.source);

function joined(...all: (LineEdit[] | null)[]): LineEdit[] | null {
  return all.includes(null) ? null : all.flatMap((some) => some!);
}

/** The same arguments for `printf`, with a conversion for each. */
function asPrintf(
  { nameArgument, args }: ShellProgram,
  options: number,
  resolves: boolean,
  line: string,
): Departure['fix'] {
  const rest = args.slice(options);
  const text = rest.map((argument) => argument.text).join(' ');
  // printf would repeat its format for the words of a value, and not every `%b` has these escapes.
  if (
    rest.some(({ word }) => word.loose.size > 0) ||
    rest.some(isGlob) ||
    (resolves && /\\[xuUE1-7]/.test(text))
  )
    return undefined;
  const end = args.slice(0, options).some((option) => option.text.includes('n')) ? '' : '\\n';
  const format = rest.map(() => (resolves ? '%b' : '%s')).join(' ') + end;
  return {
    label: msg`Use \`printf '${format}'\``,
    edits: joined(
      changeInPlace(nameArgument.word.source, `printf '${format}'`, line),
      ...args.slice(0, options).map((option) => removeArgument(option, line)),
    ),
  };
}

function ofEcho(program: ShellProgram, { shell }: Around, line: string): Departure[] {
  const { args, nameArgument } = program;
  // The name that stands in for a value must not be read as an escape.
  const texts = args.map(({ chars }) =>
    chars.map(({ text, given }) => (given?.isSet === false ? '_' : text)).join(''),
  );
  const candidates: Shell[] = shell === 'sh' ? SH : ['zsh'];
  const apartFrom = (output: string): Shell[] => candidates.filter((each) => echo(texts, each) !== output);
  const shells = apartFrom(echo(texts));
  if (shells.length === 0) return [];
  const options = [...texts, ''].findIndex((text) => !/^-[neE]+$/.test(text));
  const flags = texts.slice(0, options).join('');
  const escapes = texts.slice(options).join(' ').match(/\\./gs) ?? [];
  const common = { code: 'unportable-echo', shells, span: whole(nameArgument) } as const;
  const printers = shells.filter((each) => options > 0 && echo(texts, each).includes(texts[options - 1]));
  if (printers.length > 0) {
    const option = texts[options - 1];
    const message = msg`In ${named(printers)}, \`echo\` prints the \`${option}\` as text.`;
    const fix = asPrintf(program, options, flags.includes('e'), line);
    return [{ ...common, message, fix, failing: printers, span: whole(args[options - 1]) }];
  }
  const escape =
    escapes.find((each) =>
      shells.some((other) => echo([flags || '-n', each], other) !== echo([flags || '-n', each])),
    ) ?? escapes.join('');
  if (flags.includes('e'))
    return [
      {
        ...common,
        message: msg`In ${named(shells)}, \`echo\` does not read \`${escape}\` in the same way as in bash.`,
      },
    ];
  // Who writes only `\n` and `\t` for a shell that resolves them means the characters.
  const resolves = shell !== null && escapes.every((each) => /[nt]/.test(each));
  const failing = resolves ? apartFrom(echo(['-e', ...texts])) : shells;
  const message =
    shell === 'sh'
      ? msg`In ${named(shells)}, \`echo\` reads \`${escape}\` as an escape. In bash and Alpine’s sh it does not.`
      : msg`In zsh, the default shell of macOS, \`echo\` reads \`${escape}\` as an escape. In bash it does not.`;
  return [{ ...common, message, failing, fix: asPrintf(program, options, resolves, line) }];
}

/** The escapes of a format that only bash is sure to have. */
function ofPrintf({ args }: ShellProgram, line: string): Departure[] {
  const format = args.find(({ text }) => text !== '--');
  const escape = format?.text
    .match(/\\(?:x[\da-f]{1,2}|u[\da-f]{1,4}|.)/gis)
    ?.find((each) => /^\\(x.|u.|["'?])/i.test(each));
  if (!format || !escape) return [];
  const isByte = escape[1] === 'x';
  const shells: Shell[] = isByte ? ['dash'] : /u/i.test(escape[1]) ? ['dash', 'ash'] : ['dash', 'ash', 'zsh'];
  const text = format.text.replace(
    /\\(?:x([\da-fA-F]{1,2})|(["'?])|.)/gs,
    (all, hex?: string, plain?: string) =>
      hex ? `\\${parseInt(hex, 16).toString(8).padStart(3, '0')}` : (plain ?? all),
  );
  const label = isByte ? msg`Write it in octal` : msg`Remove the backslash`;
  return [
    {
      code: 'unportable-echo',
      message: msg`In ${named(shells)}, \`printf\` does not support the escape \`${escape}\`, and prints those characters unchanged.`,
      span: whole(format),
      shells,
      fix: text === format.text ? undefined : { label, edits: changeArgument(format, text, line) },
    },
  ];
}

const isAnsi = ({ quoting }: Char): boolean => quoting[0] === 'ansi';

/** Writes the first `$'…'` of a word as `"$(printf '…')"`, which would lose a newline at its end. */
function withoutAnsi({ chars, word: { source } }: Argument, line: string): LineEdit[] | null {
  const first = chars.findIndex(isAnsi);
  const start = source.findIndex(({ span }) => span[0] === chars[first].span[0]) - 2;
  const [quoted] = /^\$'(?:\\.|[^'\\])*'/s.exec(textOf(source.slice(start))) ?? [];
  if (start < 0 || !quoted) return null;
  const part = source.slice(start, start + quoted.length);
  const text = textOf(chars.slice(first).filter(({ span }) => span[1] <= part.at(-1)!.span[1]));
  if (/^-|\n$|[^\0-\x7f]/.test(text)) return null;
  const format = text
    .replace(/[\\%]/g, '$&$&')
    .replace(
      /\p{Cc}/gu,
      (char) =>
        `\\${{ '\t': 't', '\r': 'r', '\n': 'n' }[char] ?? char.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  return changeInPlace(part, `"$(printf ${quoteWord(format, "'")})"`, line);
}

function ofAnsiQuotes(args: readonly Argument[], line: string): Departure[] {
  const argument = args.find(({ chars }) => chars.some(isAnsi));
  if (!argument) return [];
  const lacksInAsh = /\\[eEuUc]/.test(textOf(argument.word.source));
  return [
    {
      code: 'bash-syntax',
      message: msg(
        "dash, the `sh` of Debian and Ubuntu, does not support `$'…'`. It keeps the `$` and the backslashes.",
      ),
      span: whole(argument),
      shells: lacksInAsh ? ['dash', 'ash'] : ['dash'],
      fix: { label: msg('Use `printf`'), edits: withoutAnsi(argument, line) },
    },
  ];
}

/** A value outside quotes that bash has split into words. */
const isSplit = ({ word, chars }: Argument): boolean =>
  chars.length < word.chars.length && word.chars.some((char) => word.loose.has(char) && /\s/.test(char.text));

function unsplit(argument: Argument): Departure {
  const written = textOf(argument.word.source);
  const message = msg`bash splits the value of \`${written}\` into separate arguments. zsh, the default shell of macOS, does not.`;
  return { code: 'zsh-syntax', message, span: whole(argument), shells: ['zsh'] };
}

/** For the program that feeds a tool. */
export function departuresOfEcho(program: ShellProgram, around: Around, line: string): Departure[] {
  const { name, wrappers, args, nameArgument } = program;
  if (!/^(echo|printf)$/.test(nameArgument.text) || wrappers.length > 0) return [];
  // echo joins the words with single spaces again.
  const split = args.find(
    (each) => isSplit(each) && (name !== 'echo' || /^ | $| {2}|[\t\n]/.test(textOf(each.word.chars))),
  );
  const ansi = ofAnsiQuotes(args, line);
  return [
    ...ansi,
    ...(name === 'echo' ? ofEcho(program, around, line) : ofPrintf(program, line)),
    ...(split ? [unsplit(split)] : []),
  ];
}

/** For the arguments of a tool. The checks of `check/traps.ts` cover what lacks quotes in its `scripts`. */
export function departuresOfWords(
  { args }: ShellProgram,
  files: readonly Argument[] | undefined,
  scripts: readonly Argument[],
  line: string,
): Departure[] {
  const found = ofAnsiQuotes(args, line);
  const covered = new Set(scripts.map(({ word }) => word));
  for (const [at, argument] of args.entries()) {
    const { word, text } = argument;
    if (word === args[at - 1]?.word) continue;
    const span = whole(argument);
    if (textOf(word.source.slice(0, 2)) === '<(') found.push(noSubstitution(span));
    if (word.hasExpansions && !isSplit(argument)) continue;
    const isFile = files ? files.includes(argument) : !args[at - 1]?.text.startsWith('-');
    if (isSplit(argument)) {
      if (!covered.has(word) || text.startsWith('-')) found.push(unsplit(argument));
    } else if (word === args[at + 1]?.word) {
      const message = msg`dash and Alpine’s sh do not expand the braces of \`${textOf(word.source)}\` into several arguments.`;
      if (!covered.has(word)) found.push({ code: 'bash-syntax', message, span, shells: ['dash', 'ash'] });
    } else if (isGlob(argument) && !isFile && !covered.has(word)) {
      const message = msg`Without quotes, \`${text}\` is a glob. If it matches no file, the command is rejected by zsh, the default shell of macOS.`;
      const [option] = /^--[\w-]+=/.exec(text) ?? [''];
      const edits = changeInPlace(word.source, option + quoteWord(text.slice(option.length)), line);
      found.push({
        code: 'zsh-syntax',
        message,
        span,
        shells: ['zsh'],
        fix: { label: msg`Quote it`, edits },
      });
    }
  }
  return found;
}

function lacks(shells: Shell[], syntax: string, span: Span): Departure {
  const message = plural(
    shells.length,
    msg`dash, the \`sh\` of Debian and Ubuntu, does not support \`${syntax}\`.`,
    msg`dash and Alpine’s sh do not support \`${syntax}\`.`,
  );
  return { code: 'bash-syntax', message, span, shells };
}

const noSubstitution = (span: Span): Departure => lacks(['dash'], '<(…)', span);

/** The few characters before a place, which is enough to find an operator and its blanks. */
const before = (line: string, at: number): string => line.slice(Math.max(0, at - 20), at);

/** Puts a `printf` of one line before `place`, and then `rest`. Null if its text would need quotes of several kinds. */
function feeding(place: Traced, text: Traced, rest: string): LineEdit | null {
  const feeder = "printf '%s\\n' ";
  if (!text.some(({ site }) => site))
    return insertAt(place, 'start', `${feeder}${quoteWord(textOf(text))} | ${rest}`);
  const isPlain = text.every(({ site, text }) => (site ? !site.isHosts : !/[\w"$`\\!]/.test(text)));
  return isPlain ? insertAt(place, 'start', `${feeder}"`, text, `" | ${rest}`) : null;
}

function ofHereString({ input, span, programs }: ShellStage, isFirst: boolean, line: string): Departure[] {
  // The newline that ends a here-string has the place of the word's first character.
  const text = input && 'text' in input ? input.text : [];
  const start = text.at(-1)?.span[0];
  const [operator] = (start !== undefined && /[ \t]*<<<[ \t]*$/.exec(before(line, start))) || [];
  if (start === undefined || !operator || line[start] === '\n') return [];
  const at = line.lastIndexOf('<<<', start);
  const departure = lacks(['dash', 'ash'], '<<<', [at, at + 3]);
  const word = line.slice(start, span[1]);
  const { source } = programs[0].nameArgument.word;
  const isPlain = source[0].quoting.length === 0 && source[0].span[0] === span[0];
  const isLast = /^("[^"]*"|'[^']*'|[\w${}]+)$/.test(word);
  const feeder = isFirst && isPlain && isLast && feeding(source, text.slice(0, -1), '');
  if (!feeder) return [departure];
  const edits = [feeder, { span: [start - operator.length, span[1]] as const, text: '' }];
  return [{ ...departure, fix: { label: msg('Use `printf` and a pipe'), edits } }];
}

/** For the redirections of a tool. */
export function departuresOfSyntax(stage: ShellStage, isFirst: boolean, line: string): Departure[] {
  const { input, writes, span } = stage;
  const found = ofHereString(stage, isFirst, line);
  if (input && 'file' in input && textOf(input.file.word.source).startsWith('<('))
    found.push(noSubstitution(whole(input.file)));
  for (const { operator, source } of writes) {
    const text = textOf(operator);
    if (!text.startsWith('&')) continue;
    const message = msg`dash, the \`sh\` of Debian and Ubuntu, does not support \`${text}\`. It runs the command in the background, and the exit status is always 0.`;
    const edits = changeInPlace(source, `${textOf(source).slice(1)} 2>&1`, line);
    found.push({
      code: 'bash-syntax',
      message,
      span: spanOf(operator),
      shells: ['dash'],
      fix: { label: msg('Use `2>&1`'), edits },
    });
  }
  const [pipe] = /^\s*\|&/.exec(line.slice(span[1], span[1] + 20)) ?? [];
  if (!pipe) return found;
  const place: Span = [span[1] + pipe.length - 2, span[1] + pipe.length];
  return [
    ...found,
    {
      ...lacks(['dash', 'ash'], '|&', place),
      fix: { label: msg('Use `2>&1`'), edits: [{ span: place, text: '2>&1 |' }] },
    },
  ];
}

/** The same test with grep, if it is all that its `[[ ]]` holds. `pattern` is what bash matches. */
function asGrep({ left, right }: RegexTest, pattern: string, line: string): LineEdit[] | null {
  const [[start], [, end]] = [whole(left), whole(right)];
  const [opening] = /\[\[ +$/.exec(before(line, start)) ?? [];
  const [closing] = /^ +\]\]/.exec(line.slice(end, end + 20)) ?? [];
  if (!opening || !closing || right.word.hasExpansions || pattern.startsWith('-')) return null;
  const edit = feeding(left.word.source, left.chars, `grep -Eq ${quoteWord(pattern, "'")}`);
  return edit && [{ ...edit, span: [start - opening.length, end + closing.length] }];
}

/** How far after a test its groups are looked for. */
const GROUPS_WITHIN = 400;

export function departuresOfTest(test: RegexTest, pattern: string, line: string): Departure[] {
  const { right, around } = test;
  const { word } = right;
  const span = whole(right);
  const [after] = line.slice(span[1], span[1] + GROUPS_WITHIN).split('=~');
  const usesGroups = after.includes('BASH_REMATCH');
  const isQuoted = (char: Char): boolean => !word.bare.has(char) && !word.loose.has(char);
  const quoted = word.chars.filter((char) => isQuoted(char) && SPECIAL.ere.includes(char.text));
  const isLiteral = quoted.length > 0 && pattern !== right.text;
  const bare = textOf(word.chars.filter((char) => word.bare.has(char)));
  if (around.shell === 'sh') {
    const failsInAsh = usesGroups || isLiteral || /[()|]/.test(bare);
    const message = failsInAsh
      ? msg(
          'dash does not support `[[ … =~ … ]]`. Alpine’s sh supports it, but without groups or an unquoted `|`, and with different rules for quotes.',
        )
      : msg('dash, the `sh` of Debian and Ubuntu, does not support `[[ … =~ … ]]`.');
    const fix = { label: msg('Use `grep -E`'), edits: usesGroups ? null : asGrep(test, pattern, line) };
    return [{ code: 'bash-syntax', message, span, shells: failsInAsh ? ['dash', 'ash'] : ['dash'], fix }];
  }
  const inZsh = (message: Message, failing?: Shell[]): Departure[] => [
    { code: 'zsh-syntax', message, span, shells: ['zsh'], failing },
  ];
  if (/^[^(]*\||\|[^)]*$/.test(bare))
    return inZsh(
      msg(
        'zsh, the default shell of macOS, rejects a `|` outside parentheses here. Put the pattern in a variable.',
      ),
    );
  if (usesGroups && !/setopt\s.*bash_?rematch/i.test(line))
    return inZsh(
      msg(
        'zsh, the default shell of macOS, puts the groups in `match`. To use `BASH_REMATCH`, first run `setopt KSH_ARRAYS BASH_REMATCH`.',
      ),
    );
  if (!isLiteral) return [];
  const escaped = quoted.find(({ quoting }) => quoting[0] === 'escaped');
  const message = msg`In zsh, the default shell of macOS, this \`${(escaped ?? quoted[0]).text}\` is an operator even though it is quoted. A pattern in an unquoted variable means the same in bash and zsh.`;
  // In zsh it is usual to quote the pattern.
  return inZsh(message, around.shell === 'zsh' && !escaped ? [] : undefined);
}
