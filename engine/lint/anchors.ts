/** The anchors of Perl, PostgreSQL and GNU, where they are plain characters. */
import { type CharSet, isSubset, overlaps } from '../locale/charset.ts';
import { classesOf, wordSet } from '../locale/classes.ts';
import { msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import type { Node, NodeOf } from '../syntax/ast.ts';
import { ESCAPE_FEATURES, GNU_ASSERTIONS } from '../syntax/parse.ts';
import type { Context } from './context.ts';
import { type Finding, type Fix, plainHere, respell, warning, write } from './finding.ts';
import { neighboursOf, type Direction } from './neighbours.ts';

type Edge = '<' | '>';

/** As GNU spells them. */
const FOREIGN_ANCHORS: Record<string, string | undefined> = {
  A: '`',
  Z: "'",
  z: "'",
  y: 'b',
  Y: 'B',
  m: '<',
  M: '>',
};

export function isAnchorLetter(char: string): boolean {
  return Boolean(GNU_ASSERTIONS[char] ?? FOREIGN_ANCHORS[char]);
}

/** Which edge of a word a `\b` is, where the parts beside it leave no choice. */
function certainEdge(context: Context, node: Node): Edge | null {
  const word = wordSet(classesOf(context.settings));
  const isInside = (set: CharSet): boolean => isSubset(set, word);
  const isOutside = (set: CharSet): boolean => !overlaps(set, word);
  const always = (side: Direction, test: (set: CharSet) => boolean): boolean => {
    const { sets, isOpen } = neighboursOf(context, node, side);
    return !isOpen && sets.every(test);
  };
  if (always('after', isInside) || always('before', isOutside)) return '<';
  return always('before', isInside) || always('after', isOutside) ? '>' : null;
}

/** The edge that was probably meant, as in `\b[a-z.]+`. */
function likelyEdge(context: Context, [start, end]: Span): Edge | null {
  const first = start === 0 || /[(|^ ]/.test(context.pattern[start - 1]);
  const last = context.ahead(end, /$|\\?[)|]|[$ ]/) !== null;
  if (first !== last) return first ? '<' : '>';
  const isWord = (node: Node | undefined): boolean =>
    node !== undefined && /^(\w|\\[dw]|\[(\w|\[:(al|di|up|lo)))/.test(context.source(node));
  const [before, after] = [context.endingAt(start), context.startingAt(end)].map(isWord);
  return before === after ? null : after ? '<' : '>';
}

/** The anchor that GNU calls `name`, as this dialect or tool spells it. */
function spelling(context: Context, node: Node, name: string): Fix | null {
  const { span } = node;
  const { newline, lines } = context.settings;
  const isNative = context.has(ESCAPE_FEATURES[name]!);
  const isAtEachLine = newline && !lines;
  if ("`'".includes(name) && !(isAtEachLine && isNative)) {
    const anchor = name === '`' ? '^' : '$';
    const caveat = isAtEachLine ? msg`\`${anchor}\` matches at each line` : undefined;
    return { ...write(span, anchor), caveat };
  }
  if (isNative) return write(span, `\\${name}`);
  const certain = name === '<' || name === '>' ? name : name === 'b' ? certainEdge(context, node) : null;
  const edge = certain ?? (name === 'b' ? likelyEdge(context, span) : null);
  const text = edge && context.wordEdge(edge);
  const caveat = msg`\`${context.source(node)}\` then matches only one end of a word`;
  return text ? { ...write(span, text), ...(!certain && { caveat }) } : null;
}

function explain(context: Context, node: NodeOf<'char'>): Finding {
  const { char, span } = node;
  const plain = plainHere(char);
  if (context.isConfirmed(node) && /\W/.test(char)) {
    const fix = respell(span, char, msg('Remove the backslash'));
    return warning('needless-backslash', span, sentences(plain, msg('GNU tools read it as an anchor.')), fix);
  }
  const name = FOREIGN_ANCHORS[char] ?? char;
  const origin =
    char === 'y'
      ? msg('It is a word boundary in PostgreSQL and gawk.')
      : /[YmM]/.test(char) && msg('It is a word boundary in PostgreSQL.');
  const gnu = { dialect: 'gnu' } as const;
  const fix = spelling(context, node, name);
  const advice = fix
    ? msg`For the anchor, write \`${fix.edits[0].text}\`.`
    : msg('The word boundaries of regex(7) are `[[:<:]]` and `[[:>:]]`.');
  const inGnu = { ...write(span, `\\${name}`), options: gnu };
  const finding = warning('foreign-anchor', span, sentences(plain, origin, advice), fix ?? inGnu);
  return { ...finding, switchTo: GNU_ASSERTIONS[char] && gnu };
}

export function* foreignAnchors(context: Context): Iterable<Finding> {
  for (const node of context.escapedCharacters) if (isAnchorLetter(node.char)) yield explain(context, node);
}
