/** Reads a script into commands, by the rules of one system's sed. */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { toBytes } from '../../pipeline/bytes.ts';
import { doubt, Stop } from '../../pipeline/problem.ts';
import { readSelector } from './addresses.ts';
import type { Action, SedCommand, Selector } from './commands.ts';
import { redelimitAddress } from './delimiterFixes.ts';
import { readFileName, readSubstitution, readText, readTransliteration } from './operands.ts';
import { SED_ON } from './quirks.ts';
import { isPresent } from './ranges.ts';
import type { SedScript } from './script.ts';

/** The commands that find their own end. */
const OPEN_ENDED = '{:btTvaicrRwWe';

function readAction(script: SedScript): Action {
  const { quirks, at: start } = script;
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
        script.deferDoubt(msg('Leftmost does not run `v` with a version number.'), [start, script.at]);
      return { name };
    case ':':
    case 'b':
    case 't':
    case 'T': {
      script.skipBlanks();
      const label = script.take(quirks.label);
      if (label === '') script.at = start + 1;
      if (label === '' && name === ':' && !quirks.linksLate)
        throw script.refusal(msg('`:` needs a label after it.'), [start, start + 1]);
      return { name, label };
    }
    case 'q':
    case 'Q':
    case 'l': {
      const digits = script.take(/[ \t]*\d+/y);
      const use = quirks.numberAfterCommand;
      if (digits && use === 'an address' && /^[^\n;]/.test(script.char)) script.at = start + 1;
      else if (digits && use !== 'taken')
        throw script.refusal(msg`${script.title} does not accept a number after \`${name}\`.`, [
          start,
          script.at,
        ]);
      return { name, number: digits && use === 'taken' ? Number(digits) : null };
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
  const { quirks, title, char, at } = script;
  if (/^[\n;]?$/.test(char)) {
    const message = msg('This address has no command after it, such as `p` to print or `d` to delete.');
    throw script.refusal(message, [start, at], script.fix(msg('Add `p`'), [at, at], 'p'));
  }
  if (quirks.continuesBetween && script.text.startsWith('\\\n', at))
    throw script.doubt(
      msg`Leftmost cannot tell how ${title} reads a line that is continued with a backslash at this position.`,
      [start, at],
    );
  if (!quirks.commands.includes(char)) {
    const isGnu = SED_ON.gnu.commands.includes(char);
    throw script.refusal(
      isGnu ? msg`${title} has no command \`${char}\`.` : msg`\`${char}\` is not a sed command.`,
    );
  }
  if (first && quirks.withoutAddress.includes(char))
    throw script.refusal(msg`\`${char}\` does not accept an address.`, [start, at + 1]);
  if (isPresent(last, quirks) && quirks.withoutRange.includes(char))
    throw script.refusal(msg`In ${title}, \`${char}\` accepts one address, but not a range.`, [
      start,
      at + 1,
    ]);
}

function checkEnding(script: SedScript, name: string): void {
  if (OPEN_ENDED.includes(name)) return;
  script.skipBlanks();
  const { quirks, title, char, at } = script;
  if (quirks.ending.test(char)) return;
  if (char === '}' || char === '#') {
    throw script.refusal(
      msg`${title} needs a \`;\` before \`${char}\`.`,
      undefined,
      script.fix(msg('Add `;`'), [at, at], ';'),
    );
  }
  throw script.refusal(msg`The \`${name}\` command ends here, so a \`;\` or a newline must come next.`, [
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
    if (selector.negated) {
      const at = script.text.lastIndexOf('!', nameAt);
      script.term('!', [at, at + 1]);
    }
    script.term(script.char, [nameAt, nameAt + 1]);
    const action = readAction(script);
    const span: Span = [start, script.at];
    checkEnding(script, action.name);
    script.changesSpace ||= 'syzgGxDNe'.includes(action.name);
    return { ...action, ...selector, span, nameAt, target: -1 };
  } catch (error) {
    const isPath =
      error instanceof Stop && !error.problem.fix && selector.first?.type === 'regex' && !selector.last;
    const fix = isPath && redelimitAddress(script, start);
    if (!fix) throw error;
    const message = msg`A \`/\` in the text ends this address too early, so \`${script.text[nameAt]}\` is read as a command.`;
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
      msg`${script.title} reads this \`}\` as part of the label, so a block is never closed.`,
      label.span,
    );
  return script.refusal(
    msg('This `{` has no matching `}`.'),
    [nameAt, nameAt + 1],
    script.fix(msg('Add `;}`'), [end, end], ';}'),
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
      msg`${script.title} reads the rest of the line as the label, even past a \`;\`.`,
      long.span,
    );
  return script.refusal(msg`There is no label \`:${label}\` to branch to.`, span);
}

/** Sets each `target`.  */
function link(script: SedScript, commands: SedCommand[]): void {
  const { quirks } = script;
  const open: SedCommand[] = [];
  const labels = new Map<string, number>();
  for (const [index, command] of commands.entries()) {
    if (command.name === '{') open.push(command);
    if (command.name === '}') {
      const block = open.pop();
      if (block) block.target = index;
      else if (!quirks.linksLate)
        throw script.refusal(
          msg('This `}` has no matching `{`.'),
          command.span,
          script.fix(msg('Remove this `}`'), command.span, ''),
        );
    }
    if (command.name !== ':') continue;
    if (quirks.twinLabels === 'refused' && labels.has(command.label))
      throw script.refusal(msg`This label is defined twice.`, command.span);
    if (quirks.twinLabels === 'last wins' || !labels.has(command.label)) labels.set(command.label, index);
  }
  if (open.length > 0 && !quirks.linksLate) throw unclosedBlock(script, open[0], commands);
  for (const command of commands) {
    if (!('label' in command) || command.name === ':') continue;
    command.target = command.label === '' ? commands.length : (labels.get(command.label) ?? -1);
    if (command.target < 0 && !quirks.linksLate) throw missingLabel(script, command, command.label, commands);
  }
}

export interface ParsedScript {
  commands: SedCommand[];
  /** A comment `#n` acts as `-n`. */
  isQuiet: boolean;
}

/** Whether the text of an `a`, `i` or `c` goes on in the next `-e`, where macOS sed does not look for it. */
function isCutShort(script: SedScript, command: SedCommand): boolean {
  const [start, end] = command.span;
  const isOpen = /(?<!\\)(\\\\)*\\$/.test(script.text.slice(start, end));
  return (
    script.quirks.text === 'on its own lines' &&
    'text' in command &&
    isOpen &&
    script.starts.includes(end + 1)
  );
}

/** Adds the script's commands to `commands`, and says whether it has the comment `#n`. */
function readCommands(script: SedScript, commands: SedCommand[]): boolean {
  const { quirks } = script;
  let isQuiet = false;
  const between = quirks.continuesBetween ? /(?:[;\s]|\\\n)*/y : /[;\s]*/y;
  while ((script.take(between), script.char !== '')) {
    if (quirks.negatesComments) script.take(/![ \t]*(?=#)/y);
    if (script.char !== '#') {
      commands.push(readCommand(script));
      continue;
    }
    const counts = {
      'in the first piece': script.at === 0,
      'in each piece': script.starts.includes(script.at),
      anywhere: true,
    }[quirks.quietComment];
    const comment = script.take(/[^\n]*/y);
    isQuiet ||= counts && comment.startsWith('#n');
  }
  return isQuiet;
}

export function parseScript(script: SedScript): ParsedScript {
  const { quirks, title, bytes } = script;
  const sizeOf = (line: string): number => (bytes ? line : toBytes(line)).length;
  if (script.text.split('\n').some((line) => sizeOf(line) >= quirks.longestLine))
    script.reader.defer(doubt(msg`${title} can misread a script line that is 2,048 bytes or longer.`));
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
      msg`${title} does not read the next \`-e\` as the text of \`${cut.name}\`. It reads that argument as commands, and fails. Put the text on a new line of the same argument.`,
      cut.span,
    );
  }
}
