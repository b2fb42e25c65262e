/** What each character-matching node accepts, once the locale and the flags are applied. */
import { withAllCases } from '../locale/case.ts';
import { type CharSet, complement, EVERYTHING, NEWLINE, range, subtract, union } from '../locale/charset.ts';
import { classSet, wordSet } from '../locale/classes.ts';
import { collationOrder, DIGRAPH, equivalents } from '../locale/collation.ts';
import type { Settings } from '../options.ts';
import type { BracketItem, NodeOf } from '../syntax/ast.ts';

export type SetNode = NodeOf<'char' | 'any' | 'bracket' | 'shorthand'>;

function itemSet(item: BracketItem, { locale }: Settings): CharSet {
  switch (item.type) {
    case 'class':
      return classSet(item.name, locale);
    case 'range':
      return range(Math.ceil(collationOrder(item.first)), Math.floor(collationOrder(item.last)));
    case 'element':
      return item.text === DIGRAPH ? [] : range(item.text.codePointAt(0)!);
    case 'equivalence':
      return item.text === DIGRAPH ? [] : equivalents(item.text.codePointAt(0)!, locale);
  }
}

function cased(set: CharSet, settings: Settings): CharSet {
  return settings.ignoreCase ? withAllCases(set, settings.locale) : set;
}

export function literalSet(char: string, settings: Settings): CharSet {
  return cased(range(char.codePointAt(0)!), settings);
}

function listedSet(node: SetNode, settings: Settings): CharSet {
  const allBut = (set: CharSet): CharSet => complement(settings.newline ? union([set, NEWLINE]) : set);
  switch (node.type) {
    case 'char':
      return literalSet(node.char, settings);
    case 'any':
      return settings.newline ? allBut([]) : EVERYTHING;
    case 'bracket': {
      const listed = cased(union(node.items.map((item) => itemSet(item, settings))), settings);
      return node.negated ? allBut(listed) : listed;
    }
    case 'shorthand': {
      // As in glibc, `\W` is not a negated list: REG_NEWLINE does not take the newline out of it.
      const set = node.of === 'word' ? wordSet(settings.locale) : classSet('space', settings.locale);
      return node.negated ? complement(cased(set, settings)) : cased(set, settings);
    }
  }
}

/** The single characters that `node` matches. */
export function charSetOf(node: SetNode, settings: Settings): CharSet {
  const set = listedSet(node, settings);
  return settings.lines ? subtract(set, NEWLINE) : set;
}

/** Whether `node` also matches the two characters of the Czech `ch`. */
export function takesDigraph(node: SetNode, settings: Settings): boolean {
  if (settings.locale !== 'czech' || node.type !== 'bracket' || node.negated) return false;
  const order = collationOrder(DIGRAPH);
  return node.items.some((item) =>
    item.type === 'range'
      ? collationOrder(item.first) <= order && order <= collationOrder(item.last)
      : item.type !== 'class' && item.text === DIGRAPH,
  );
}
