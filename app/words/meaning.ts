/** What a node of the pattern means, in plain words. */
import type { OutlineNode } from '../../engine/explain/outline.ts';
import type { ClassName } from '../../engine/locale/classes.ts';
import { list } from '../../engine/message.ts';
import type { Assertion, BracketItem } from '../../engine/syntax/ast.ts';
import { codePointName } from '../../engine/text.ts';
import { inWords, t } from '../locales/words.ts';
import type { MatchOptions } from '../work/work.ts';
import { visible } from './visible.ts';

export const CLASS_MEANINGS: Record<ClassName, string> = {
  alnum: 'a letter or digit',
  alpha: 'a letter',
  blank: 'a space or tab',
  cntrl: 'a control character',
  digit: 'a digit',
  graph: 'a visible character',
  lower: 'a lower-case letter',
  print: 'a visible character or a space',
  punct: 'a punctuation mark or symbol',
  space: 'white space',
  upper: 'a capital letter',
  xdigit: 'a hexadecimal digit',
};

const CHARACTER_WORDS = new Map([
  [' ', 'a space'],
  ['\t', 'a tab'],
  ['\n', 'a newline'],
  ['\r', 'a carriage return'],
  ['\0', 'a NUL'],
]);

export function nameCharacter(char: string): string {
  return (
    CHARACTER_WORDS.get(char) ?? (visible(char) === char ? `“${char}”` : codePointName(char.codePointAt(0)!))
  );
}

export function listInWords(items: string[], last: 'and' | 'or' = 'or', most = 6): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return inWords(list(shown, last));
}

export function itemMeaning(item: BracketItem): string {
  switch (item.type) {
    case 'class':
      return CLASS_MEANINGS[item.name];
    case 'element':
      return nameCharacter(item.text);
    case 'equivalence':
      return `${nameCharacter(item.text)} with any accent`;
    case 'range':
      return item.first + item.last === '09'
        ? 'a digit'
        : `${nameCharacter(item.first)} to ${nameCharacter(item.last)}`;
  }
}

export function timesInWords(min: number, max: number): string {
  if (max === Infinity) return `${min === 0 ? 'zero' : min === 1 ? 'one' : min} or more times`;
  if (min === max) return min === 1 ? 'once' : `${min} times`;
  return min === 0 && max === 1 ? 'optional' : `${min} to ${max} times`;
}

/** What stands for a node with no source text: an empty branch, or an anchor that the tool adds. */
export function unwrittenSign(node: OutlineNode): string {
  if (node.type !== 'assertion') return 'ε';
  return node.kind === 'textStart' ? '^' : node.kind === 'textEnd' ? '$' : '-w';
}

function assertionMeaning(kind: Assertion, { lines, newline }: MatchOptions): string {
  const [line, text] = [lines || newline ? 'the line' : 'the text', lines ? 'the line' : 'the text'];
  const meanings: Record<Assertion, string> = {
    lineStart: `the start of ${line}`,
    lineEnd: `the end of ${line}`,
    textStart: `the start of ${text}`,
    textEnd: `the end of ${text}`,
    wordStart: 'the start of a word',
    wordEnd: 'the end of a word',
    wordBoundary: 'the edge of a word',
    notWordBoundary: 'a place that is no word’s edge',
    noWordBefore: 'a place with no word character before it',
    noWordAfter: 'a place with no word character after it',
  };
  return meanings[kind];
}

export const hasMinimal = (outline: OutlineNode[] | null): boolean =>
  outline !== null && outline.some((node) => node.type === 'repeat' && node.minimal);

export function meaningOf(node: OutlineNode, options: MatchOptions): string {
  switch (node.type) {
    case 'empty':
      return 'the empty string';
    case 'char':
      return CHARACTER_WORDS.get(node.char) ?? `the character ${nameCharacter(node.char)}`;
    case 'any':
      return options.newline && !options.lines ? 'any character but a newline' : 'any character';
    case 'bracket':
      return (node.negated ? 'any character but ' : '') + listInWords(node.items.map(itemMeaning));
    case 'shorthand':
      return (
        (node.negated ? 'any character but ' : '') +
        (node.of === 'word' ? 'a letter, digit or underscore' : CLASS_MEANINGS[node.of])
      );
    case 'assertion':
      return assertionMeaning(node.kind, options);
    case 'backref':
      return `the same text that group ${node.group} took`;
    case 'group':
      return `group ${node.group}`;
    case 'sequence':
      return 'one after another';
    case 'alternation':
      return `one of ${node.children.length} branches`;
    case 'repeat': {
      const times = timesInWords(node.min, node.max);
      return node.minimal ? t`${times}, as short as possible` : times;
    }
  }
}
