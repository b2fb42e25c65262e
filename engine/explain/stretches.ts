/** Repairs of more than a character: a sign or a fraction, a part that the line lacks or adds, another word. */
import { type Context, piecesOf } from '../lint/context.ts';
import { type Fix, insert, insertion, labelFor, quoted, write } from '../lint/finding.ts';
import { type Message, msg } from '../message.ts';
import type { Node } from '../syntax/ast.ts';

export interface Failure {
  context: Context;
  /** The nodes that were tried at the stop. */
  expected: Node[];
  /** The line before the stop, and from it. */
  passed: string;
  rest: string;
  /** How many characters the attempt had matched. */
  matched: number;
  /** Whether the line would match after a fix. */
  works: (fix: Fix) => boolean;
}

export interface Widening {
  message: Message;
  fix: Fix;
  /** It surely gets further, so it is worth going on from if it is not enough. */
  advances?: boolean;
  /** It only gives a list more members. */
  addsToList?: boolean;
}

const LONGEST_EXTRA = 60;
const MOST_OPTIONAL_PIECES = 3;
/** With less of the pattern matched, any line could be made to fit. */
const LEAST_MATCHED = 4;

const isLetter = (node: Node): boolean => node.type === 'char' && /\p{L}/u.test(node.char);

/** A list of digits would take `1-2` and `1.2.3` too, if it were only given the character. */
export function* numbers({ context, expected, passed, rest }: Failure): Iterable<Widening> {
  const { optional } = context;
  const digits = expected.find((node) => /^(\[[01]-9\]|\[\[:digit:\]\]|\\d)$/.test(context.source(node)));
  if (!digits) return;
  const parent = context.parent(digits);
  const whole = parent?.type === 'repeat' ? parent : digits;
  if (/^[-+]\d/.test(rest) && !/\w$/.test(passed)) {
    const fix = insert(whole.span[0], context.literal(rest[0]) + optional, msg`Allow a \`${rest[0]}\``);
    yield { message: msg('The number has a sign.'), fix, advances: true };
  } else if (/^\.\d+(?![.\d])/.test(rest) && /\d$/.test(passed) && whole !== digits) {
    const text = context.choice([`\\.${context.source(digits)}${context.oneOrMore}`]) + optional;
    const fix = insert(whole.span[1], text, msg('Allow a fraction'));
    yield { message: msg('The number has a fraction.'), fix };
  }
}

/** The line ends where the pattern has a separator and a little more. */
function* missingEnd({ context, expected, rest, matched }: Failure): Iterable<Widening> {
  const [node] = expected;
  const pieces = piecesOf(context.parsed.root);
  const tail = pieces.slice(pieces.indexOf(node), -1);
  const isAnchored = pieces.includes(node) && pieces.at(-1)!.type === 'assertion';
  if (rest || matched === 0 || node.type !== 'char' || isLetter(node) || !isAnchored) return;
  if (tail.length < 2 || tail.length > MOST_OPTIONAL_PIECES) return;
  const span = [node.span[0], tail.at(-1)!.span[1]] as const;
  const edits = [...context.wrap(span), insertion(span[1], context.optional)];
  const message = msg`The line ends before ${quoted(context.source(span))}.`;
  yield { message, fix: { label: msg('Make that part optional'), edits } };
}

/** The shortest run of whole words that the pattern would have to pass over. Its numbers stand for any. */
function* extraText({ context, expected, passed, rest, matched, works }: Failure): Iterable<Widening> {
  const [node] = expected;
  const isFree = node.type === 'assertion' || (node.type === 'char' && !context.isRepeated(node));
  if (!isFree || matched < LEAST_MATCHED || /^\w\w$/.test(passed.slice(-1) + rest.slice(0, 1))) return;
  for (const { 0: token, index } of rest.slice(0, LONGEST_EXTRA + 1).matchAll(/[\p{L}\d_]+|./gu)) {
    const extra = rest.slice(0, index + token.length);
    if (extra.trim().length < 2 || extra.length > LONGEST_EXTRA) continue;
    const general = context.literal(extra).replace(/\b\d+\b/g, `[0-9]${context.oneOrMore}`);
    const text = context.choice([general]) + context.optional;
    const fix = insert(node.span[0], text, msg('Allow that there'));
    if (works(fix)) return yield { message: msg`The line also has ${quoted(extra)}.`, fix };
  }
}

function* otherWord({ context, expected, passed, rest, matched }: Failure): Iterable<Widening> {
  const [node] = expected;
  const parent = context.parent(node);
  if (!isLetter(node) || parent?.type !== 'sequence') return;
  const at = parent.children.indexOf(node);
  const from = parent.children.findLastIndex((piece, i) => i < at && !isLetter(piece)) + 1;
  const to = parent.children.findIndex((piece, i) => i > at && !isLetter(piece));
  const span = [parent.children[from].span[0], parent.children.at(to < 0 ? -1 : to - 1)!.span[1]] as const;
  const taken = node.span[0] - span[0];
  const [word] = /^\p{L}{2,30}/u.exec(passed.slice(passed.length - taken) + rest) ?? [];
  if (!word || matched - taken < LEAST_MATCHED || to < 0) return;
  const own = context.source(span);
  const text = context.choice([own, word]);
  const fix = context.withAlternation(write(span, text, labelFor(text, msg('Allow both'))));
  yield { message: msg`The pattern has ${quoted(own)} where the line has \`${word}\`.`, fix };
}

/** These fit the one line closely, so they come after the repairs that would serve for others too. */
export function* stretches(failure: Failure): Iterable<Widening> {
  if (failure.expected.length === 0) return;
  yield* missingEnd(failure);
  yield* otherWord(failure);
  yield* extraText(failure);
}
