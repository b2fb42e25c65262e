/** Slips of the pen in a bound or in the name of a class. */
import { isClassName } from '../locale/classes.ts';
import { msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { parse } from '../syntax/parse.ts';
import { Context } from './context.ts';
import { type Finding, type Fix, quoted, warning, write } from './finding.ts';
import { fromTo, numberBranches, writeNumbers } from './numbers.ts';

const BOUND = /\{( *)(\d{1,4})( *)(?:(,|-|\.\.?|[;:])( *)(\d{0,4})( *))?(\\?\}|[\])])/;

/** The numbers of the shell's `{1..10}`. */
function shellNumbers(context: Context, span: Span, ends: string[]): Fix | undefined {
  // The shell pads every number if either end has a leading zero.
  const width = ends.some((end) => /^0\d/.test(end)) ? Math.max(...ends.map(({ length }) => length)) : 0;
  const range = ends.map((end) => end.padStart(width, '0')) as [string, string];
  // The braces are no node of the tree, so a dot stands in for them.
  const stub = applyEdits(context.pattern, [{ span, text: '.' }]);
  const around = new Context(parse(stub, context.settings), context.settings);
  const dot = around.startingAt(span[0]);
  const shift = (at: number): number => (at > span[0] ? at + span[1] - span[0] - 1 : at);
  if (!dot) return undefined;
  const fix = writeNumbers(around, dot, numberBranches(range, context.settings.syntax), fromTo(range));
  return {
    ...fix,
    edits: fix.edits.map(({ span, text }) => ({ span: [shift(span[0]), shift(span[1])], text })),
  };
}

export function* boundTypos(context: Context): Iterable<Finding> {
  const [opener, closer] = ['{', '}'].map((sign) => context.operator(sign));
  for (const found of context.outsideLists(context.basic ? new RegExp(`\\\\${BOUND.source}`) : BOUND)) {
    const { 0: text, 2: low, 4: separator, 6: high, 8: end, span } = found;
    const isBackwards = Boolean(high) && Number(low) > Number(high);
    if ((/^\\?\{[\d,]+\\?\}$/.test(text) && end === closer && !isBackwards) || span[0] === 0) continue;
    const node = context.startingAt(span[0]);
    if (node?.type === 'char' && context.isConfirmed(node)) continue;
    const ends = separator ? [Number(low), high ? Number(high) : Infinity] : [Number(low), Number(low)];
    const [min, max] = ends.sort((a, b) => a - b);
    const bound = write(span, context.repetition(min, max));

    if (separator === '..' && high) {
      const fix = shellNumbers(context, span, isBackwards ? [high, low] : [low, high]);
      const message = msg`${quoted(text)} is a sequence of numbers in the shell. In a pattern, braces set the number of repetitions.`;
      yield warning('bound-typo', span, message, fix, bound);
      continue;
    }
    const advice = isBackwards
      ? msg('Put the smaller number first.')
      : end !== closer
        ? msg`An interval must begin with \`${opener}\` and end with \`${closer}\`.`
        : text.includes(' ')
          ? msg('An interval cannot contain spaces.')
          : msg('Put a comma between the numbers.');
    yield warning(
      'bound-typo',
      span,
      sentences(msg`${quoted(text)} is not a valid interval.`, advice),
      bound,
    );
  }
}

/** What other tools, and people's memories, call the classes. */
const CLASS_NAMES = new Map(
  Object.entries({
    '[:digit:]': 'digits num number numbers numeric d',
    '[:alpha:]': 'letter letters alphabet alphabetic',
    '[:alnum:]': 'alphanum alphanumeric alphnum',
    '[:alnum:]_': 'word w',
    '[:space:]': 'spaces whitespace white s',
    '[:upper:]': 'uppercase',
    '[:lower:]': 'lowercase',
    '[:punct:]': 'punc punctuation',
    '[:xdigit:]': 'hex hexdigit',
    '[:cntrl:]': 'ctrl control',
    '[:cntrl:] -~': 'ascii',
  }).flatMap(([members, names]) => names.split(' ').map((name) => [name, members])),
);

function classCalled(name: string): string | undefined {
  const key = name.toLowerCase();
  return isClassName(key) ? `[:${key}:]` : CLASS_NAMES.get(key);
}

export function* classTypos(context: Context): Iterable<Finding> {
  for (const node of context.all('bracket')) {
    const source = context.source(node);
    const names = /^\[\^?((?::\w+:){2,})\]$/.exec(source)?.[1].slice(1, -1).split('::').map(classCalled);
    if (!names?.every(Boolean)) continue;
    const text = `[${node.negated ? '^' : ''}${names.join('')}]`;
    const message = msg`${quoted(source)} only lists letters and a colon. Each character class needs its own brackets inside the bracket expression.`;
    yield warning('class-typo', node.span, message, write(node.span, text));
  }
  for (const { 0: text, 1: left, 2: name, 3: right, index, span } of context.find(/\[(:?)([a-z]+)(:?)\]/gi)) {
    const members = classCalled(name);
    const isInList = context.all('bracket').some(({ span }) => span[0] < index && index < span[1]);
    if (!members || members === text || !isInList || (!left && !right && !isClassName(name))) continue;

    const message =
      left && right
        ? msg`There is no character class called \`${name}\`.`
        : msg('The name of a character class needs a colon on each side.');
    yield warning('class-typo', span, message, write(span, members));
  }
}

/** In a BRE the backslash is what makes a brace an operator. */
export function* escapedBraces(context: Context): Iterable<Finding> {
  if (!context.basic) return;
  for (const { 2: closer, span } of context.outsideLists(/\\\{(?![\d,-])((?:[^\\]|\\[^{}])*)(\\\})?/)) {
    const backslashes = closer ? [span[0], span[1] - 2] : [span[0]];
    const edits = backslashes.map((at): Edit => ({ span: [at, at + 1], text: '' }));
    const message = msg('In a BRE, `\\{` begins an interval. To match braces, remove the backslashes.');
    yield warning('escaped-brace', span, message, { label: msg('Match plain braces'), edits });
  }
}
