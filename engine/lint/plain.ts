/** Operators that were meant as plain characters. The subject is the best witness: it has them as text. */
import { type Message, msg, sentences } from '../message.ts';
import { containsMatch } from '../reason/verify.ts';
import type { Span } from '../span.ts';
import type { Edit } from '../syntax/edits.ts';
import type { LintCode } from './codes.ts';
import { compiled, type Context, piecesOf } from './context.ts';
import {
  type Finding,
  type Fix,
  hunch,
  insertion,
  labelFor,
  labelForPlain,
  note,
  plainBrackets,
  quoted,
  respell,
  write,
} from './finding.ts';

const NEIGHBOURS = 8;
/** The code for each sign that was meant as itself, and the sentence on what it is. */
const SIGNS: Record<string, [LintCode, Message] | undefined> = {
  '|': ['plain-bar', msg('`|` separates alternatives.')],
  '+': ['plain-plus', msg('`+` means "one or more".')],
  '?': ['plain-question-mark', msg('`?` means "optional".')],
  '*': ['plain-star', msg('`*` means "zero or more".')],
  $: ['plain-dollar', msg('`$` is the end of the line.')],
  '^': ['plain-caret', msg('`^` is the start of the line.')],
};
const ESCAPED_SIGNS: Record<string, Message> = {
  '|': msg('In a BRE, the backslash makes `\\|` an operator that separates alternatives.'),
  '+': msg('In a BRE, the backslash makes `\\+` an operator that means "one or more".'),
  '?': msg('In a BRE, the backslash makes `\\?` an operator that means "optional".'),
};

/** The ordinary characters that stand directly before and after `span`. */
function neighbours(context: Context, [start, end]: Span): [string, string] {
  let [left, right] = ['', ''];
  while (left.length < NEIGHBOURS) {
    const node = context.endingAt(start);
    if (node?.type !== 'char') break;
    [left, start] = [node.char + left, node.span[0]];
  }
  while (right.length < NEIGHBOURS) {
    const node = context.startingAt(end);
    if (node?.type !== 'char' || context.isRepeated(node)) break;
    [right, end] = [right + node.char, node.span[1]];
  }
  return [left, right];
}

function unoperate(context: Context, span: Span): Edit {
  return { span, text: context.literal(context.pattern[span[1] - 1]) };
}

function isSeen(context: Context, span: Span): boolean {
  const [left, right] = neighbours(context, span);
  return context.sees(left + context.pattern[span[1] - 1] + right);
}

/** The subject has the pattern's own text, and the pattern does not match it. */
function wholeText(context: Context): Finding | null {
  const { pattern, settings } = context;
  const text = context.literal(pattern);
  if (
    text === pattern ||
    (/^\*/.test(pattern) && context.program) ||
    !context.sees(pattern) ||
    /\[\^|\[\[:|\[\w-\w|\.[*+]|^\W$/.test(pattern)
  )
    return null;
  const own = compiled(settings.syntax === 'ere' ? `^(${pattern})$` : `^${pattern}$`, settings);
  if (own && containsMatch(own, pattern, {})) return null;
  const span: Span = [0, pattern.length];
  const message = msg(
    'The subject contains exactly this text, but some of its characters are operators in a pattern.',
  );
  const fix = write(span, text, labelFor(text, msg('Match it as plain text')));
  return hunch('plain-text', span, message, fix, 'differs');
}

function* parentheses(context: Context): Iterable<Finding> {
  const width = context.operator('(').length;
  for (const node of context.all('group')) {
    const { span } = node;
    const ends: Span[] = [
      [span[0], span[0] + width],
      [span[1] - width, span[1]],
    ];
    const pieces = piecesOf(node.children[0]);
    if (pieces.length === 0 || !context.source(node).endsWith(')')) continue;
    const isText = pieces.every(({ type }) => type === 'char');
    const inText =
      /[\w ]/.test(context.pattern.charAt(span[0] - 1)) &&
      context.parent(node)?.type === 'sequence' &&
      !context.source(node).startsWith('(?');
    const isLikely = isText && inText && !context.basic && !context.isConfirmed(node);
    if (!isLikely && !ends.every((end) => isSeen(context, end))) continue;
    const message = context.basic
      ? msg('In a BRE, `\\(` and `\\)` make a group. To match parentheses, remove the backslashes.')
      : msg('In an ERE, these parentheses make a group. They do not match parentheses in the text.');
    // Without its group, a `|` would split the whole pattern.
    const edits =
      node.children[0].type === 'alternation'
        ? [insertion(span[0], context.literal('(')), insertion(span[1], context.literal(')'))]
        : ends.map((end) => unoperate(context, end));
    const fix: Fix = { label: msg('Match plain parentheses'), edits, sign: 'gains' };
    yield note('plain-group', span, message, fix, isLikely ? 'folded' : 'hunch');
  }
}

function* brackets(context: Context): Iterable<Finding> {
  for (const node of context.all('bracket')) {
    const source = context.source(node);
    const isWord = /^\[[\w :.]+\]$/.test(source) && context.sees(source);
    if (!isWord && !(/^\[\(?\.[*+]\)?\]$/.test(source) && context.sees('['))) continue;
    const message = msg`${quoted(source)} is a bracket expression, so it matches only one character. To match a bracket, write \`\\[\`.`;
    yield hunch('plain-bracket', node.span, message, plainBrackets(node.span), 'differs');
  }
}

function* signs(context: Context): Iterable<Finding> {
  for (const { kind, span } of context.parsed.tokens) {
    const text = context.source(span);
    const char = text.at(-1)!;
    if (!['bar', 'repeat', 'anchor'].includes(kind) || !SIGNS[char]) continue;
    // The `?` of a lazy `*?` does not mean "optional".
    if (!context.basic && text.length > 1) continue;
    const [code, role] = SIGNS[char];
    const [left, right] = neighbours(context, span);
    const isEscaped = text.length > 1;
    // `why\?` is how a question mark is written in every other syntax.
    const before = context.endingAt(span[0]);
    const isLikely = isEscaped && char === '?' && before?.type === 'char' && !right.match(/^\w/);
    if (!isLikely && !isSeen(context, span)) continue;

    const edits = [unoperate(context, span)];
    const isSure = isEscaped ? left !== '' : char === '|' && left !== '' && right !== '';

    const message = isEscaped
      ? ESCAPED_SIGNS[char]
      : sentences(role, msg`To match the character itself, write \`${edits[0].text}\`.`);
    const fix: Fix = { label: labelForPlain(char), edits, sign: isSure ? 'differs' : 'gains' };
    const bound = char === '?' ? context.optional : context.oneOrMore;
    const second =
      context.basic && isEscaped && char !== '|'
        ? respell(span, bound, msg`Keep the repetition as \`${bound}\``)
        : undefined;
    yield { ...note(code, span, message, fix, isLikely ? 'folded' : 'hunch'), second };
  }
}

export function* plainText(context: Context): Iterable<Finding> {
  const whole = wholeText(context);
  if (whole) return yield whole;
  yield* parentheses(context);
  yield* brackets(context);
  yield* signs(context);
}
