/** Rewrites a sed script in the language that all three seds read alike, changing no more than it must. */
import type { Syntax } from '../../../options.ts';
import type { Span } from '../../../span.ts';
import type { Edit } from '../../../syntax/edits.ts';
import type { SedAddress, SedCommand, ScriptRegex, Substitution } from './commands.ts';
import type { SedProgram } from './machine.ts';
import { programOf, readSedArguments } from './read.ts';
import type { SedScript } from './script.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import type { ArgumentEdit, Invocation, System } from '../../pipeline/call.ts';
import { receivedPattern, settingsOf } from '../../pipeline/regexes.ts';
import { isUnguarded } from './causes.ts';
import type { PortableChange, Form } from '../../portable/forms.ts';
import { syntaxChange } from '../../portable/options.ts';
import { argumentChanges, BREAK } from './portableArguments.ts';
import { portablePatterns } from '../../portable/regexes.ts';
import { Unportable } from '../../check/systems/verdict.ts';

const CONTROLS: Record<string, string | undefined> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };

function refuse(construct: string, why = 'only GNU sed has it'): never {
  throw new Unportable(`\`${construct}\` has no portable form: ${why}.`);
}

function change(span: Span, text: string, ...forms: [Form, ...Form[]]): PortableChange<Edit> {
  return { edits: [{ span, text }], forms };
}

/** Refuses the characters of `text` that only GNU's escapes can write. `source` is how it is written. */
function requireWritable({ options }: SedScript, text: string, source: string): void {
  if (/[^\P{Cc}\n\t\r]/u.test(text) || (options.bytes && !isAscii(text)))
    refuse(source, 'Alpine sed has no escape for that character');
}

/** A delimiter within brackets needs no escape, and one that is escaped as a plain character goes there. */
function delimited(pattern: string, delimiter: string): string {
  return pattern.replace(/\[\^?\]?(?:\[[.:=].*?[.:=]\]|[^\]])*\]|\\.|./gs, (token) => {
    if (token === delimiter) return `\\${token}`;
    return token === `\\${delimiter}` && delimiter !== '/' ? `[${delimiter}]` : (CONTROLS[token] ?? token);
  });
}

/** `syntax` is null unless the script must change to it. */
function regexChanges(
  script: SedScript,
  commands: readonly SedCommand[],
): { changes: PortableChange<Edit>[]; syntax: Syntax | null } {
  const used = commands.flatMap((command): ScriptRegex[] => [
    ...[command.first, command.last].flatMap((address) => (address?.type === 'regex' ? [address.regex] : [])),
    ...(command.name === 's' ? [command.regex] : []),
  ]);
  const regexes = used.map(({ index }) => script.regexes.regexes[index]);
  const { syntax, patterns } = portablePatterns(
    regexes.map((regex) => {
      if (regex.multiline) refuse('M');
      const settings = settingsOf(regex, script.system, script.options.bytes);
      // Alpine sed takes no `I` after an address.
      return {
        tools: ['sed'],
        pattern: receivedPattern(regex),
        settings,
        bothCases: regex.ignoreCase && regex.role === 'address',
      };
    }),
  );
  const changes = regexes.flatMap((regex, at) => {
    const { pattern, forms } = patterns[at];
    const isKept = !forms || pattern === receivedPattern(regex);
    return isKept ? [] : [change(used[at].span, delimited(pattern, regex.delimiter!), ...forms)];
  });
  return { changes, syntax: regexes.length > 0 && syntax !== regexes[0].syntax ? syntax : null };
}

function addressChanges({ text }: SedScript, { first, last }: SedCommand): PortableChange<Edit>[] {
  const changes: PortableChange<Edit>[] = [];
  for (const address of [first, last].filter((each): each is SedAddress => each !== null)) {
    if (address.type === 'every' || address.type === 'multiple') refuse(text.slice(...address.span));
    if (address.type === 'line' && address.line === 0) {
      refuse(
        text.slice(first!.span[0], (last ?? first!).span[1]),
        'only GNU sed has a line 0. From line 1, a range cannot end on line 1',
      );
    }
    if (address.type === 'regex')
      changes.push(change([address.regex.span[1] + 1, address.span[1]], '', 'address without flags'));
  }
  if (first && last) changes.push(change([first.span[1], last.span[0]], ',', 'range without blanks'));
  return changes;
}

function substitutionChange(
  script: SedScript,
  command: SedCommand & Substitution,
): PortableChange<Edit> | null {
  const { replacement, replacementSpan: span, nth, global, executes } = command;
  const source = script.text.slice(...span);
  const delimiter = script.text[span[1]];
  if (executes) refuse('e');
  if (nth > 1 && global) refuse(`${nth}g`);
  if (!/\\[^1-9&\\nrt\n]/.test(source.replaceAll('\\\\', '').replaceAll(`\\${delimiter}`, ''))) return null;
  const forms: Form[] = [];
  const written = (text: string, form: Form): string => {
    forms.push(form);
    return text;
  };
  const parts = replacement.map((part) => {
    if ('change' in part) refuse(`\\${part.change}`, 'only GNU sed changes case in a replacement');
    if ('group' in part)
      return part.group === 0
        ? written('&', 'replacement with the match')
        : written(`\\${part.group}`, 'replacement with a group');
    requireWritable(script, part.text, source);
    return part.text.replace(/./gs, (char) => {
      if (CONTROLS[char]) return written(CONTROLS[char], 'replacement with a control character');
      return `\\&${delimiter}`.includes(char)
        ? written(`\\${char}`, 'replacement with an escaped character')
        : char;
    });
  });
  return change(span, parts.join(''), 'replacement', ...forms);
}

/** The text of `a`, `i` and `c` goes on lines of its own. They must be in the same argument, for macOS. */
function textChange(script: SedScript, command: SedCommand & { text: string }): PortableChange<Edit> | null {
  const { name, text, last } = command;
  const span: Span = [command.nameAt, command.span[1]];
  const source = script.text.slice(...span);
  if (text === '') refuse(`${name}\\`, 'with no text, Alpine sed adds an empty line');
  // Older seds drop the blanks at the start of a line, unless the first is escaped.
  const lines = text
    .slice(0, -1)
    .replace(/\\|(?<![^\n])[ \t]/g, '\\$&')
    .split('\n');
  const portable = [name, ...lines].join('\\\n');
  // Alpine and macOS take one address at most for `a` and `i`.
  const needsBlock = last !== null && name !== 'c';
  const isSplit = script.pieceAt(span[0]) !== script.pieceAt(span[1]);
  if (portable === source && !needsBlock && !isSplit) return null;
  requireWritable(script, text, source);
  const traits: [boolean, Form][] = [
    [lines.length > 1, 'text of several lines'],
    [lines.includes(''), 'text with an empty line'],
    [/^[ \t]/m.test(text), 'text with leading blanks'],
    [text.includes('\\'), 'text with a backslash'],
    [needsBlock, 'text for a range'],
    [isSplit, 'text from the next -e'],
  ];
  const forms = traits.flatMap(([has, form]) => (has ? [form] : []));
  const written = needsBlock ? `{${portable}\n}` : script.endsPiece(span[1]) ? `${portable}\n` : portable;
  return change(span, written, 'text', ...forms);
}

/** What takes the place of a command's name and arguments, if anything must. `quits` is false where `q` would skip files. */
function actionChange(
  program: SedProgram,
  command: SedCommand,
  quits: boolean,
  freeLabel: () => string,
): PortableChange<Edit> | null {
  const { script, isQuiet } = program;
  const span: Span = [command.nameAt, command.span[1]];
  const several = (commands: string, end: string, form: Form): PortableChange<Edit> =>
    command.first
      ? change(span, `{${commands}${end}}`, form, 'commands in a block')
      : change(span, commands, form);
  switch (command.name) {
    case 's':
      return substitutionChange(script, command);
    case 'a':
    case 'i':
    case 'c':
      return textChange(script, command);
    case 'N':
      if (!isUnguarded(program, command)) return null;
      if (script.system === 'macos') return several('$d;N', ';', 'N that deletes');
      return quits ? several('$q;N', ';', 'N that quits') : several('${p;d;};N', ';', 'N that prints');
    case 'T': {
      const label = freeLabel();
      return several([`t${label}`, `b${command.label}`, `:${label}`].join(BREAK), BREAK, 'T');
    }
    case 'z':
      return change(span, 's/.*//', 'z');
    case 'Q':
    case 'q':
      if (command.number !== null || (command.name === 'Q' && !isQuiet)) refuse(script.text.slice(...span));
      return change(span, 'q', 'Q');
    case 'l':
      return refuse('l', 'in Alpine sed it prints nothing');
    default:
      return 'eFRvW'.includes(command.name) ? refuse(command.name) : null;
  }
}

/** macOS wants a label to end its line, and a `;` before `}` or a comment. */
function endingChange({ text }: SedScript, { name, span: [, end] }: SedCommand): PortableChange<Edit> | null {
  const [gap] = /^[ \t;]*/.exec(text.slice(end))!;
  const next = text[end + gap.length];
  if (':btT'.includes(name))
    return change([end, end + gap.length], next === '\n' ? '' : BREAK, 'end of a label');
  return name !== '{' && next !== '\n' && !gap.includes(';') ? change([end, end], ';', 'semicolon') : null;
}

/** `isFixed` tells whether an argument has no variable, so that it may be cut into several `-e` or joined. */
export function scriptChanges(
  invocation: Invocation,
  system: System,
  isFixed: (argument: number) => boolean,
): PortableChange<ArgumentEdit>[] {
  const { given, inPlace } = readSedArguments(invocation, system);
  const program = programOf(invocation, system);
  const { script, commands } = program;
  const { changes, syntax } = regexChanges(script, commands);
  const labels = new Set(commands.flatMap((command) => ('label' in command ? [command.label] : [])));
  const freeLabel = (): string => {
    let number = 1;
    while (labels.has(`ok${number}`)) number++;
    labels.add(`ok${number}`);
    return `ok${number}`;
  };
  for (const command of commands) {
    changes.push(...addressChanges(script, command));
    const others = [actionChange(program, command, !inPlace, freeLabel), endingChange(script, command)];
    changes.push(...others.filter((each) => each !== null));
  }
  return [
    ...(syntax ? [syntaxChange(invocation, given, syntax)] : []),
    ...argumentChanges(script, changes, given, isFixed),
  ];
}
