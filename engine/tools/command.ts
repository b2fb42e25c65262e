/** Reads a pasted `grep` or `sed` command into a pattern, options and a replacement. */
import { resolveOptions, type Settings } from '../options.ts';
import { parse } from '../syntax/parse.ts';
import { spellLiteral } from '../syntax/spell.ts';
import { SED_ESCAPES } from './replacement.ts';
import { splitCommands, type Word } from './shell.ts';
import type { Occurrence } from './substitute.ts';

export interface Command {
  tool: 'grep' | 'sed';
  pattern: string;
  options: Pick<Settings, 'syntax' | 'dialect' | 'ignoreCase' | 'lines'> & Partial<Pick<Settings, 'locale'>>;
  substitution?: { replacement: string; occurrence: Occurrence };
  /** What the command does that the playground will not. */
  notes: string[];
}

const LONG_FLAGS = new Map(
  Object.entries({
    'extended-regexp': 'E',
    'regexp-extended': 'E',
    'basic-regexp': 'G',
    'fixed-strings': 'F',
    'perl-regexp': 'P',
    'ignore-case': 'i',
    'word-regexp': 'w',
    'line-regexp': 'x',
    'invert-match': 'v',
    'null-data': 'z',
    regexp: 'e',
    expression: 'e',
    file: 'f',
  }),
);

interface Arguments {
  flags: Set<string>;
  /** The values of `-e`, or else the first operand. */
  scripts: Word[];
}

function readArguments(tool: Command['tool'], words: Word[]): Arguments {
  const takesValue = tool === 'grep' ? 'efmABCdD' : 'efl';
  const flags = new Set<string>();
  const scripts: Word[] = [];
  const operands: Word[] = [];
  for (let word; (word = words.shift());) {
    const long = /^--([^=]+)(?:=(.*))?$/s.exec(word.text);
    if (word.text === '--') operands.push(...words.splice(0));
    else if (!/^-./s.test(word.text)) operands.push(word);
    else {
      const letters = long ? (LONG_FLAGS.get(long[1]) ?? '') : word.text.slice(1);
      for (let i = 0; i < letters.length; i++) {
        flags.add(letters[i]);
        const attached = long ? long[2] : letters.slice(i + 1) || undefined;
        if (tool === 'sed' && letters[i] === 'i') {
          // The rest is a backup suffix, which BSD sed takes as a word of its own.
          if (!attached && /^(\.\w+)?$/.test(words[0]?.text ?? '-')) {
            words.shift();
            flags.add('BSD');
          }
          break;
        }
        if (!takesValue.includes(letters[i])) continue;
        const value = attached === undefined ? words.shift() : { ...word, text: attached };
        if (letters[i] === 'e' && value) scripts.push(value);
        break;
      }
    }
  }
  return { flags, scripts: scripts.length > 0 || flags.has('f') ? scripts : operands.slice(0, 1) };
}

function readGrep(command: Command, { flags, scripts }: Arguments): Command {
  const { syntax } = command.options;
  const operator = (sign: string): string => (syntax === 'bre' ? `\\${sign}` : sign);
  const patterns = scripts.flatMap(({ text }) => text.split('\n'));
  let pattern = patterns
    .map((text) => (flags.has('F') ? spellLiteral(text, syntax) : text))
    .join(operator('|'));
  if (flags.has('x') || flags.has('w')) {
    const { root } = parse(pattern, resolveOptions(command.options));
    if (root.type === 'alternation') pattern = operator('(') + pattern + operator(')');
    pattern = flags.has('x') ? `^${pattern}$` : `\\<${pattern}\\>`;
    if (!flags.has('x'))
      command.notes.push(
        '`-w` became `\\<` and `\\>`, which is the same when the match begins and ends with a word character.',
      );
  }
  if (flags.has('P')) command.notes.push('`-P` selects Perl syntax. The pattern is read as an ERE here.');
  if (flags.has('v')) command.notes.push('`-v` prints the lines that have no match.');
  return { ...command, pattern };
}

/** Reads up to the next delimiter, and resolves the escapes that sed itself handles. */
function readField(
  script: string,
  from: number,
  delimiter: string,
  isPattern: boolean,
): [string, number] | null {
  const bracket = /\[\^?\]?(?:\[([:.=]).*?\1\]|[^\]])*\]/sy;
  const resolve = (text: string): string =>
    text.replace(/\\x([\da-fA-F]{2})|\\(.)/gs, (all, hex?: string, char?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (SED_ESCAPES[char!] ?? all),
    );
  let field = '';
  for (let at = from; at < script.length;) {
    if (script[at] === delimiter) return [isPattern ? resolve(field) : field, at + 1];
    bracket.lastIndex = at;
    const part =
      (isPattern && bracket.exec(script)?.[0]) || script.slice(at, at + (script[at] === '\\' ? 2 : 1));
    field += part === `\\${delimiter}` && (isPattern || delimiter !== '&') ? delimiter : part;
    at += part.length;
  }
  return null;
}

function readSed(command: Command, { scripts }: Arguments): Command | null {
  const script = scripts[0].text.trimStart();
  const [opening, delimiter = '/'] = /^(?:[\d,$]*s([^\\\n])|\/)/.exec(script) ?? [];
  if (!opening) return null;
  const pattern = readField(script, opening.length, delimiter, true);
  const replacement = opening === '/' ? null : pattern && readField(script, pattern[1], delimiter, false);
  if (!pattern || (opening !== '/' && !replacement)) return null;

  const rest = script.slice((replacement ?? pattern)[1]);
  const [flags] = (replacement ? /^[\dgpiIMm]*/ : /^I?[pd]?/).exec(rest)!;
  if (/^[\d$]/.test(opening)) command.notes.push('The line address is left out: every line is matched here.');
  if (/m/i.test(flags)) command.notes.push('The `M` flag is left out.');
  if (scripts.length > 1 || /[^\s;]/.test(rest.slice(flags.length)))
    command.notes.push('Only the first command of the script is used.');
  const occurrence = { nth: Math.max(1, Number(/\d+/.exec(flags)?.[0] ?? 1)), onward: flags.includes('g') };
  return {
    ...command,
    pattern: pattern[0],
    options: { ...command.options, ignoreCase: /i/i.test(flags) },
    ...(replacement && { substitution: { replacement: replacement[0], occurrence } }),
  };
}

/** The first grep or sed of a command line, or null when there is none that can be read. */
export function readCommand(line: string): Command | null {
  for (const words of splitCommands(line.replace(/^\s*\$ /, '')) ?? []) {
    const first = words.findIndex(({ text }) => !/^(\w+=|sudo$)/.test(text));
    const name = /^(?:\/\S*\/)?(?:([ef]?)grep|g?sed)$/.exec(words[first]?.text ?? '');
    if (!name) continue;
    const tool = name[0].endsWith('sed') ? 'sed' : 'grep';
    const args = readArguments(tool, words.slice(first + 1));
    const { flags, scripts } = args;
    if (scripts.length === 0) continue;
    if (name[1]) flags.add(name[1].toUpperCase());

    const command: Command = {
      tool,
      pattern: '',
      options: {
        syntax: [...(tool === 'sed' ? 'Er' : 'EP')].some((flag) => flags.has(flag)) ? 'ere' : 'bre',
        dialect: flags.has('BSD') || /\[\[:[<>]:\]\]/.test(scripts[0].text) ? 'posix' : 'gnu',
        ignoreCase: flags.has('i'),
        lines: !flags.has('z'),
        ...(words.slice(0, first).some(({ text }) => /^(LC_ALL|LANG)=(C|POSIX)$/.test(text)) && {
          locale: 'C',
        }),
      },
      notes: scripts.some(({ expands }) => expands)
        ? ['The shell would expand the `$` or backquote in it first. Here it stays as typed.']
        : [],
    };
    const read = tool === 'grep' ? readGrep(command, args) : readSed(command, args);
    if (read) return read;
  }
  return null;
}
