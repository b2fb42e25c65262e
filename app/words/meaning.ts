/** What a node of the pattern means, in plain words. */
import type { OutlineNode } from '../../engine/explain/outline.ts';
import type { ClassName } from '../../engine/locale/classes.ts';
import { distinct, type List, list, type Message, msg, type Slot } from '../../engine/message.ts';
import type { Assertion, BracketItem } from '../../engine/syntax/ast.ts';
import { codePointName } from '../../engine/text.ts';
import { inWords } from '../locales/words.ts';
import type { MatchOptions } from '../work/work.ts';
import { visible } from './visible.ts';

export const CLASS_MEANINGS: Record<ClassName, Message> = {
  alnum: msg`a letter or digit`,
  alpha: msg`a letter`,
  blank: msg`a space or tab`,
  cntrl: msg`a control character`,
  digit: msg`a digit`,
  graph: msg`a visible character`,
  lower: msg`a lowercase letter`,
  print: msg`a visible character or a space`,
  punct: msg`a punctuation mark or symbol`,
  space: msg`a whitespace character`,
  upper: msg`an uppercase letter`,
  xdigit: msg`a hexadecimal digit`,
};

const CHARACTER_WORDS = new Map([
  [' ', msg`a space`],
  ['\t', msg`a tab`],
  ['\n', msg`a newline`],
  ['\r', msg`a carriage return`],
  ['\0', msg`a NUL`],
]);

export function nameCharacter(char: string): Message {
  return (
    CHARACTER_WORDS.get(char) ??
    msg`${visible(char) === char ? `“${char}”` : codePointName(char.codePointAt(0)!)}`
  );
}

const MOST_LISTED = 6;

export function shortList(items: Slot[], last: 'and' | 'or'): List {
  const more = items.length - MOST_LISTED + 1;
  return list(more > 1 ? [...items.slice(0, -more), msg`${more} more`] : items, last);
}

function describeItem(item: BracketItem): Message {
  switch (item.type) {
    case 'class':
      return CLASS_MEANINGS[item.name];
    case 'element':
      return nameCharacter(item.text);
    case 'equivalence':
      return msg`${nameCharacter(item.text)} with any accent`;
    case 'range':
      return item.first + item.last === '09'
        ? CLASS_MEANINGS.digit
        : msg`${nameCharacter(item.first)} to ${nameCharacter(item.last)}`;
  }
}

export const itemMeaning = (item: BracketItem): string => inWords(describeItem(item));

export function describeTimes(min: number, max: number): Message {
  if (max === Infinity)
    return min === 0
      ? msg`zero or more times`
      : min === 1
        ? msg`one or more times`
        : msg`${min} or more times`;
  if (min === max) return min === 1 ? msg`once` : msg`${min} times`;
  return min === 0 && max === 1 ? msg`optional` : msg`${min} to ${max} times`;
}

/** What stands for a node with no source text: an empty branch, or an anchor that the tool adds. */
export function unwrittenSign(node: OutlineNode): string {
  if (node.type !== 'assertion') return 'ε';
  return node.kind === 'textStart' ? '^' : node.kind === 'textEnd' ? '$' : '-w';
}

function describeAssertion(kind: Assertion, { lines, newline }: MatchOptions): Message {
  const ofLine = [msg`the start of the line`, msg`the end of the line`];
  const [textStart, textEnd] = lines ? ofLine : [msg`the start of the text`, msg`the end of the text`];
  const [lineStart, lineEnd] = newline ? ofLine : [textStart, textEnd];
  return {
    lineStart,
    lineEnd,
    textStart,
    textEnd,
    wordStart: msg`the start of a word`,
    wordEnd: msg`the end of a word`,
    wordBoundary: msg`a word boundary`,
    notWordBoundary: msg`a place that is not a word boundary`,
    noWordBefore: msg`a place with no word character before it`,
    noWordAfter: msg`a place with no word character after it`,
  }[kind];
}

export const hasMinimal = (outline: OutlineNode[] | null): boolean =>
  outline !== null && outline.some((node) => node.type === 'repeat' && node.minimal);

const setOf = (members: Slot, isNegated: boolean): Slot =>
  isNegated ? msg`any character except ${members}` : members;

export function describeNode(node: OutlineNode, options: MatchOptions): Slot {
  switch (node.type) {
    case 'empty':
      return msg`the empty string`;
    case 'char':
      return CHARACTER_WORDS.get(node.char) ?? msg`the character ${nameCharacter(node.char)}`;
    case 'any':
      return options.newline && !options.lines ? setOf(nameCharacter('\n'), true) : msg`any character`;
    case 'bracket':
      return setOf(shortList(distinct(node.items.map(describeItem)), 'or'), node.negated);
    case 'shorthand':
      return setOf(
        node.of === 'word' ? msg`a letter, digit or underscore` : CLASS_MEANINGS[node.of],
        node.negated,
      );
    case 'assertion':
      return describeAssertion(node.kind, options);
    case 'backref':
      return msg`the same text that group ${node.group} captured`;
    case 'group':
      return msg`group ${node.group}`;
    case 'sequence':
      return msg`in order`;
    case 'alternation':
      return msg`one of ${node.children.length} alternatives`;
    case 'repeat': {
      const times = describeTimes(node.min, node.max);
      return node.minimal ? msg`${times}, as short as possible` : times;
    }
  }
}

export const meaningOf = (node: OutlineNode, options: MatchOptions): string =>
  inWords(describeNode(node, options));
