/** Reads a script into commands, by the rules of one system's sed. */
import type { Span } from '../../../span.ts';
import { toBytes } from '../../pipeline/bytes.ts';
import { doubt, Stop } from '../../pipeline/stop.ts';
import { readSelector } from './addresses.ts';
import type { Action, SedCommand, Selector } from './commands.ts';
import { readFileName, readSubstitution, readText, readTransliteration } from './operands.ts';
import { redelimitAddress } from './delimiterFixes.ts';
import type { SedScript } from './script.ts';

interface Rules {
  commands: string;
  /** The commands that take no address, and those that take no range. */
  bare: string;
  single: string;
  between: RegExp;
  label: RegExp;
  /** What may come right after a command. */
  ending: RegExp;
}

const POSIX_COMMANDS = '{}:=abcdDgGhHilnNpPqrstwxy';

const RULES: Record<SedScript['system'], Rules> = {
  gnu: {
    commands: `${POSIX_COMMANDS}eFQRTvWz`,
    bare: ':}',
    single: 'qQ',
    between: /[;\s]*/y,
    label: /[^ \t\n;}#]*/y,
    ending: /^[\n;}#]?$/,
  },
  macos: {
    commands: POSIX_COMMANDS,
    bare: ':}',
    single: 'aiqr=',
    between: /[;\s]*/y,
    label: /[^\n]*/y,
    ending: /^[\n;]?$/,
  },
  alpine: {
    commands: `${POSIX_COMMANDS}T`,
    bare: '',
    single: 'air',
    between: /(?:[;\s]|\\\n)*/y,
    label: /[^\s;]*/y,
    ending: /^/,
  },
};

/** The commands that find their own end. */
const OPEN_ENDED = '{:btTvaicrRwWe';

function readAction(script: SedScript): Action {
  const { system, at: start } = script;
  const name = script.char as Action['name'];
  script.at++;
  switch (name) {
    case 's':
      return readSubstitution(script, start);
    case 'y':
      return readTransliteration(script, start);
    case 'a':
    case 'i':
    case 'c':
      return { name, text: readText(script, start) };
    case 'v':
      if (script.take(/[ \t]*[^\s;}#]+/y))
        script.regexes.defer(doubt('`v` with a version is not run here.', script.place([start, script.at])));
      return { name };
    case ':':
    case 'b':
    case 't':
    case 'T': {
      script.skipBlanks();
      const label = script.take(RULES[system].label);
      if (label === '') script.at = start + 1;
      if (label === '' && name === ':' && system !== 'alpine')
        throw script.refusal('`:` needs a label after it.', [start, start + 1]);
      return { name, label };
    }
    case 'q':
    case 'Q':
    case 'l': {
      const digits = script.take(/[ \t]*\d+/y);
      // To BusyBox, the number is the address of the next command, even if that is a `}`.
      if (digits && system === 'alpine' && /^[^\n;]/.test(script.char)) script.at = start + 1;
      else if (digits && system !== 'gnu')
        throw script.refusal(`${script.title} takes no number after \`${name}\`.`, [start, script.at]);
      return { name, number: digits && system === 'gnu' ? Number(digits) : null };
    }
    case 'e':
      return { name, file: script.take(/(?:\\[^]|[^\\\n])*/y).trim() };
    case 'r':
    case 'R':
    case 'w':
    case 'W':
      return { name, file: readFileName(script, start) };
    default:
      return { name };
  }
}

function checkName(script: SedScript, { first, last }: Selector, start: number): void {
  const { system, title, char, at } = script;
  const { commands, bare, single } = RULES[system];
  if (/^[\n;]?$/.test(char)) {
    const message = 'This address has no command after it, such as `p` to print or `d` to delete.';
    throw script.refusal(message, [start, at], script.fix('Add `p`', [at, at], 'p'));
  }
  if (system === 'alpine' && script.text.startsWith('\\\n', at))
    throw doubt(
      `What ${title} makes of a line that is continued here is not known.`,
      script.place([start, at]),
    );
  if (!commands.includes(char)) {
    const isGnu = RULES.gnu.commands.includes(char);
    throw script.refusal(
      isGnu ? `${title} has no command \`${char}\`.` : `\`${char}\` is not a sed command.`,
    );
  }
  if (first && bare.includes(char)) throw script.refusal(`\`${char}\` takes no address.`, [start, at + 1]);
  // To BusyBox, line 0 is the same as no address.
  const isRange = last && !(system === 'alpine' && last.type === 'line' && last.line === 0);
  if (isRange && single.includes(char))
    throw script.refusal(`In ${title}, \`${char}\` takes one address and no range.`, [start, at + 1]);
}

function checkEnding(script: SedScript, name: string): void {
  if (OPEN_ENDED.includes(name)) return;
  script.skipBlanks();
  const { system, title, char, at } = script;
  if (RULES[system].ending.test(char)) return;
  if (char === '}' || char === '#') {
    throw script.refusal(
      `${title} needs a \`;\` before \`${char}\`.`,
      undefined,
      script.fix('Add `;`', [at, at], ';'),
    );
  }
  throw script.refusal(`\`${name}\` is a whole command, so a \`;\` or a newline must come next.`, [
    at,
    script.lineEnd(),
  ]);
}

function readCommand(script: SedScript): SedCommand {
  const start = script.at;
  const selector = readSelector(script);
  const nameAt = script.at;
  try {
    checkName(script, selector, start);
    const action = readAction(script);
    const span: Span = [start, script.at];
    checkEnding(script, action.name);
    return { ...action, ...selector, span, nameAt, target: -1 };
  } catch (error) {
    const isPath =
      error instanceof Stop && !error.problem.fix && selector.first?.type === 'regex' && !selector.last;
    const fix = isPath && redelimitAddress(script, start);
    if (!fix) throw error;
    const message = `A \`/\` in the text ends this address too early, so \`${script.text[nameAt]}\` is read as a command.`;
    throw script.refusal(message, [nameAt, nameAt + 1], fix);
  }
}

export function unclosedBlock(
  script: SedScript,
  { nameAt }: SedCommand,
  commands: readonly SedCommand[],
): Stop {
  const end = script.text.length - 1;
  const label = commands.find((command) => 'label' in command && command.label.includes('}'));
  if (label)
    return script.refusal(
      `${script.title} reads this \`}\` as part of the label, so a block is never closed.`,
      label.span,
    );
  return script.refusal(
    'This `{` has no `}`.',
    [nameAt, nameAt + 1],
    script.fix('Add `;}`', [end, end], ';}'),
  );
}

export function missingLabel(
  script: SedScript,
  { span }: SedCommand,
  label: string,
  commands: readonly SedCommand[],
): Stop {
  const long = commands.find((command) => 'label' in command && /[;\s]/.test(command.label));
  if (long)
    return script.refusal(
      `${script.title} reads the rest of the line as the label, even past a \`;\`.`,
      long.span,
    );
  return script.refusal(`There is no label \`:${label}\` to branch to.`, span);
}

/** Sets each `target`. BusyBox looks for its targets only when it needs them, and so does not refuse here. */
function link(script: SedScript, commands: SedCommand[]): void {
  const { system } = script;
  const open: SedCommand[] = [];
  const labels = new Map<string, number>();
  for (const [index, command] of commands.entries()) {
    if (command.name === '{') open.push(command);
    if (command.name === '}') {
      const block = open.pop();
      if (block) block.target = index;
      else if (system !== 'alpine')
        throw script.refusal(
          'This `}` closes no block.',
          command.span,
          script.fix('Remove it', command.span, ''),
        );
    }
    if (command.name !== ':') continue;
    if (system === 'macos' && labels.has(command.label))
      throw script.refusal('This label is there twice.', command.span);
    if (system === 'gnu' || !labels.has(command.label)) labels.set(command.label, index);
  }
  if (open.length > 0 && system !== 'alpine') throw unclosedBlock(script, open[0], commands);
  for (const command of commands) {
    if (!('label' in command) || command.name === ':') continue;
    command.target = command.label === '' ? commands.length : (labels.get(command.label) ?? -1);
    if (command.target < 0 && system !== 'alpine')
      throw missingLabel(script, command, command.label, commands);
  }
}

export interface ParsedScript {
  commands: SedCommand[];
  /** A comment `#n` acts as `-n`. */
  isQuiet: boolean;
}

/** Apple's sed reads a line of the script in parts of this many bytes. */
const APPLE_LINE = 2048;

/** Whether the text of an `a`, `i` or `c` goes on in the next `-e`, where macOS sed does not look for it. */
function isCutShort(script: SedScript, command: SedCommand): boolean {
  const [start, end] = command.span;
  const isOpen = /(?<!\\)(\\\\)*\\$/.test(script.text.slice(start, end));
  return script.system === 'macos' && 'text' in command && isOpen && script.starts.includes(end + 1);
}

/** Adds the script's commands to `commands`, and says whether it has the comment `#n`. */
function readCommands(script: SedScript, commands: SedCommand[]): boolean {
  const { system } = script;
  let isQuiet = false;
  while ((script.take(RULES[system].between), script.char !== '')) {
    // Only BusyBox minds a `!` before a comment.
    if (system !== 'alpine') script.take(/![ \t]*(?=#)/y);
    if (script.char !== '#') {
      commands.push(readCommand(script));
      continue;
    }
    const counts = { gnu: script.at === 0, macos: script.starts.includes(script.at), alpine: true }[system];
    const comment = script.take(/[^\n]*/y);
    isQuiet ||= counts && comment.startsWith('#n');
  }
  return isQuiet;
}

export function parseScript(script: SedScript): ParsedScript {
  const { system, title, options } = script;
  const sizeOf = (line: string): number => (options.bytes ? line : toBytes(line)).length;
  if (system === 'macos' && script.text.split('\n').some((line) => sizeOf(line) >= APPLE_LINE))
    script.regexes.defer(doubt(`${title} can misread a line of a script that has 2,048 bytes or more.`));
  const commands: SedCommand[] = [];
  try {
    const isQuiet = readCommands(script, commands);
    link(script, commands);
    return { commands, isQuiet };
  } catch (error) {
    const isRefusal = error instanceof Stop && error.kind === 'refused';
    const cut = isRefusal && commands.find((command) => isCutShort(script, command));
    if (!cut) throw error;
    throw script.refusal(
      `${title} does not take the text of \`${cut.name}\` from the next \`-e\`. It reads that text as commands, and fails. Put it on a new line of the same argument.`,
      cut.span,
    );
  }
}
