/**
 * Values that sed reads as its own syntax: one that holds the delimiter, and an `&` in a replacement. To see
 * what the script means, it is read again with the delimiters in its values masked.
 */
import { msg, sentences } from '../../../message.ts';
import type { Call } from '../../pipeline/call.ts';
import { type ArgumentEdit, labelled, type LineProblem, type Place } from '../../pipeline/problem.ts';
import { readOnce } from '../../pipeline/readCall.ts';
import type { CallEditor, RunnableTool, ToolCall } from '../../pipeline/tool.ts';
import { PIECES } from '../../pipeline/written.ts';
import { type Char, textOf, type Traced, variableOf } from '../../shell/traced.ts';
import { spanOf } from '../../shell/words.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';
import { freeDelimiter } from './delimiterFixes.ts';
import type { SedProgram } from './machine.ts';

const MASK = '_';
const MOST_SPARED = 8;
/** A backslash before one of these means the same whatever the delimiter is. */
const PLAIN = '/#,@%:~=;';

/** An escape, a bracket expression or one character, at its place in an argument. */
interface Token extends Place {
  text: string;
  char: Char;
}

/** An address, an `s` or a `y`. */
interface Delimited {
  delimiters: Token[];
  /** What stands between them. */
  pieces: Token[];
  replacement: Token[];
  isAddress: boolean;
}

/** `spared` is the `$x` of a value that is left as it is. */
function masked({ program, own }: ToolCall, spared?: Traced): ShellProgram {
  const args = program.args.map((argument) => {
    if (!own.includes(argument)) return argument;
    const typed = textOf(argument.chars.filter(({ site }) => !site));
    const delimiters = [...typed.matchAll(/\/|(?<=(?<![a-z])[sy\\])[^\w\s\\](?=.)/gs)].map(([char]) => char);
    const chars = argument.chars.map((char, at) =>
      char.site &&
      char.site.written !== spared &&
      delimiters.includes(char.text) &&
      argument.text[at - 1] !== '\\'
        ? { ...char, text: MASK }
        : char,
    );
    return { ...argument, chars, text: textOf(chars) };
  });
  return { ...program, args };
}

interface Masked {
  program: ShellProgram;
  call: Call<SedProgram>;
}

/** One value may be meant as syntax, as an address in a variable is, so each is spared in turn if need be. */
function meantBy(toolCall: ToolCall): Masked {
  const read = (spared?: Traced): Masked => {
    const program = masked(toolCall, spared);
    // What has no value may stand for a line's number.
    const args = program.args.map(({ chars }) =>
      chars.map(({ text, given }) => (given?.isSet === false ? '1' : text)).join(''),
    );
    const tool = toolCall.tool as RunnableTool<SedProgram>;
    return { program, call: readOnce(tool, { ...toolCall.invocation, args }, toolCall.system) };
  };
  const first = read();
  if (first.call.kind === 'runs' || toolCall.call.kind === 'runs') return first;
  const values = new Set(
    toolCall.own.flatMap(({ chars }) => chars.flatMap(({ site }) => (site ? [site.written] : []))),
  );
  return (
    [...values]
      .slice(0, MOST_SPARED)
      .map(read)
      .find(({ call }) => call.kind === 'runs') ?? first
  );
}

/** The script is the masked one, and the pieces have the true text. */
function delimitedIn({ script, commands }: SedProgram, { args }: ShellProgram): Delimited[] {
  const piecesOf = (start: number, end: number, pattern = /\\.|./gsu): Token[] => {
    const { argument, span } = script.place([start, end]);
    const { text, chars } = args[argument];
    return [...text.slice(...span).matchAll(pattern)].map(({ 0: found, index }) => {
      const at = span[0] + index;
      return { argument, span: [at, at + found.length], text: found, char: chars[at] };
    });
  };
  const between = (marks: number[], isRegex: boolean): Delimited => {
    const [first, second, third] = marks;
    const last = third === undefined ? [] : piecesOf(second + 1, third);
    return {
      delimiters: marks.flatMap((at) => piecesOf(at, at + 1)),
      pieces: [...piecesOf(first + 1, second, isRegex ? PIECES : undefined), ...last],
      replacement: isRegex ? last : [],
      isAddress: third === undefined,
    };
  };
  return commands.flatMap((command) => {
    const all = [command.first, command.last].flatMap((address) =>
      address?.type === 'regex' ? [between([address.regex.span[0] - 1, address.regex.span[1]], true)] : [],
    );
    const first = command.nameAt + 1;
    if (command.name === 's')
      all.push(between([first, command.regex.span[1], command.replacementSpan[1]], true));
    if (command.name === 'y') {
      const marks = [...script.text.slice(first, command.span[1]).matchAll(/\\.|./gs)];
      all.push(
        between(
          marks.flatMap(({ 0: text, index }) => (text === script.text[first] ? [first + index] : [])),
          false,
        ),
      );
    }
    return all.filter(({ delimiters }) => delimiters.every(({ char }) => !char.site));
  });
}

const clashIn = ({ delimiters, pieces }: Delimited): Token | undefined =>
  pieces.find(({ text, char }) => char.site && text === delimiters[0].text);

/** Only what is typed in the line is edited. Null if no other delimiter would do. */
function redelimited({
  delimiters,
  pieces,
  isAddress,
}: Delimited): { other: string; edits: ArgumentEdit[] } | null {
  const [{ text: old }] = delimiters;
  const escapes = pieces.filter(({ text }) => text === `\\${old}`);
  const isBare = delimiters.some(({ char }) => char.quoting[0] === 'bare');
  const other = freeDelimiter(pieces.map(({ text }) => text).join('') + (isBare ? '|#~' : ''));
  if (!other || (escapes.length > 0 && !PLAIN.includes(old))) return null;
  const opening = isAddress && old === '/' ? `\\${other}` : other;
  const edits = [
    ...delimiters.map(({ argument, span }, at) => ({ argument, span, text: at === 0 ? opening : other })),
    ...escapes.flatMap(({ argument, span, char }) => (char.site ? [] : [{ argument, span, text: old }])),
  ];
  return { other, edits };
}

function clashNote(char: Char, fix: LineProblem['fix']): LineProblem {
  const cause = msg`The value of \`${variableOf([char])!}\` contains a \`${char.text}\`, which sed reads as the delimiter.`;
  return {
    code: 'delimiter-in-value',
    severity: 'error',
    message: sentences(
      cause,
      !fix &&
        msg`Change the variable in your script: write \`\\${char.text}\` at that position in its value.`,
    ),
    span: spanOf([char]),
    fix,
  };
}

function ampersandNotes({ replacement }: Delimited): LineProblem[] {
  const at = replacement.findIndex(({ text, char }) => text === '&' && char.site);
  if (at < 0) return [];
  const { char } = replacement[at];
  const isInText = [replacement[at - 1], replacement[at + 1]].every((piece) =>
    /^[\w &]$/.test(piece?.text ?? ''),
  );
  return [
    {
      code: 'ampersand-in-value',
      // In `[&]` it is likely to be meant, and in `a=1&b=2` it is not.
      severity: isInText ? 'warning' : 'info',
      message: msg`The value of \`${variableOf([char])!}\` contains a \`&\`, which sed replaces with the matched text. For a plain \`&\`, change the variable in your script: write \`\\&\` at that position in its value.`,
      span: spanOf([char]),
    },
  ];
}

export function valuesInSed(
  toolCall: ToolCall,
  editCall: CallEditor,
): { cause?: LineProblem; others: LineProblem[] } {
  const { call, own, program } = toolCall;
  const none = { others: [] };
  if (!own.some(({ chars }) => chars.some(({ site }) => site))) return none;
  const { program: meant, call: read } = meantBy(toolCall);

  if (read.kind !== 'runs') {
    // The typed text holds the delimiter too, so where its parts end is sed's own guess.
    const { edits = [] } = read.problem.fix ?? {};
    const [edit] = edits;
    if (!edit || !('span' in edit)) return none;
    const texts = meant.args[edit.argument].chars.slice(...edit.span);
    const char = program.args[edit.argument].chars.slice(...edit.span).find((each, at) => each !== texts[at]);
    const mended = char && call.kind === 'refused' ? editCall(meant, edits) : null;
    if (!char || mended?.call?.kind !== 'runs') return none;
    return { cause: clashNote(char, labelled(msg`Use another delimiter`, mended.source)), others: [] };
  }

  const all = delimitedIn(read.parsed, program);
  const broken = all.filter(clashIn);
  const others = all.flatMap(ampersandNotes);
  if (broken.length === 0) return { others };
  const mended = broken.map(redelimited);
  const stuck = broken[mended.indexOf(null)];
  const chosen = new Set(mended.map((each) => each?.other));
  const label =
    chosen.size === 1 ? msg`Use \`${[...chosen][0] ?? ''}\` as the delimiter` : msg`Use other delimiters`;
  const edited = stuck
    ? null
    : editCall(
        meant,
        mended.flatMap((each) => each!.edits),
      );
  const fix = labelled(label, edited?.source ?? null);
  return { cause: clashNote(clashIn(stuck ?? broken[0])!.char, fix), others };
}
