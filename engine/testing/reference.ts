/**
 * The matching rules of docs/syntax.md, written down as directly as possible: list every parse, best first.
 * It takes exponential time and shares only the parser and the character sets with the engine.
 */
import { charSetOf, takesDigraph } from '../automata/sets.ts';
import { foldCase } from '../locale/case.ts';
import { has } from '../locale/charset.ts';
import { classesOf, wordSet } from '../locale/classes.ts';
import { word } from '../message.ts';
import { resolveOptions } from '../options.ts';
import { visitNodes } from '../syntax/ast.ts';
import { parse } from '../syntax/parse.ts';

export function reference(pattern, options = {}) {
  const settings = resolveOptions(options);
  const { root, groupCount, faults } = parse(pattern, settings);
  if (faults.length > 0) throw new Error(`${pattern}: ${word(faults[0].message)}`);
  const sets = new Map();
  const setOf = (node) => sets.get(node) ?? sets.set(node, charSetOf(node, settings)).get(node);
  const fold = (text) =>
    settings.ignoreCase ? [...text].map((c) => foldCase(c.codePointAt(0), settings.locale)).join() : text;
  let words;

  function on(subject, { notBol = false, notEol = false } = {}) {
    // Positions count code points here, and become UTF-16 offsets on the way out.
    const chars = [...subject];
    const offset = (i) => chars.slice(0, i).join('').length;
    const text = (i, j) => chars.slice(i, j).join('');
    const isWord = (i) =>
      i in chars && has((words ??= wordSet(classesOf(settings))), chars[i].codePointAt(0));
    const holds = {
      lineStart: (i) => (i === 0 ? !notBol : settings.newline && chars[i - 1] === '\n'),
      lineEnd: (i) => (i === chars.length ? !notEol : settings.newline && chars[i] === '\n'),
      textStart: (i) => i === 0,
      textEnd: (i) => i === chars.length,
      wordStart: (i) => !isWord(i - 1) && isWord(i),
      wordEnd: (i) => isWord(i - 1) && !isWord(i),
      wordBoundary: (i) => isWord(i - 1) !== isWord(i),
      notWordBoundary: (i) => isWord(i - 1) === isWord(i),
    };

    /** Every way for `node` to take exactly i to j. A parse is its groups, and its parts in order. */
    function* parses(node, i, j, before) {
      const so = { groups: before.groups, parts: [...before.parts, { node, i, j }] };
      switch (node.type) {
        case 'empty':
          if (i === j) yield so;
          return;
        case 'assertion':
          if (i === j && holds[node.kind](i)) yield so;
          return;
        case 'backref': {
          // Rule 6: a reference to an unset group fails.
          const span = so.groups[node.group];
          if (span && fold(text(...span)) === fold(text(i, j))) yield so;
          return;
        }
        case 'group':
          return yield* parses(node.children[0], i, j, { ...so, groups: so.groups.with(node.group, [i, j]) });
        case 'sequence':
          return yield* pieces(node.children, i, j, so);
        case 'alternation':
          // Rule 3: the first branch that can.
          for (const branch of node.children) yield* parses(branch, i, j, so);
          return;
        case 'repeat':
          return yield* iterations(node, 0, i, j, so);
        default:
          if (j === i + 1 && has(setOf(node), chars[i].codePointAt(0))) yield so;
          if (takesDigraph(node, settings) && fold(text(i, j)) === fold('ch')) yield so;
      }
    }

    /** Rule 2: each piece, left to right, as long as it can be. */
    function* pieces([first, ...rest], i, j, so) {
      if (rest.length === 0) return yield* parses(first, i, j, so);
      for (let k = j; k >= i; k--)
        for (const next of parses(first, i, k, so)) yield* pieces(rest, k, j, next);
    }

    function* iterations(node, count, i, j, so) {
      // Rule 5: an iteration starts with its groups unset.
      const groups = [...so.groups];
      visitNodes(node, (inner) => inner.type === 'group' && (groups[inner.group] = null));
      const once = (k) => (count < node.max ? parses(node.children[0], i, k, { ...so, groups }) : []);

      if (i === j && count >= node.min) {
        // Rule 4: the null string beats no iteration. Rule 6: if stopping fails, one more, empty, iteration.
        if (count === 0) yield* once(j);
        yield so;
        if (count > 0) yield* once(j);
        return;
      }
      // Rule 4: each iteration as long as it can be, and empty only to reach the minimum.
      for (let k = j; k >= (count < node.min ? i : i + 1); k--) {
        for (const next of once(k)) yield* iterations(node, count + 1, k, j, next);
      }
    }

    function* parsesBetween(i, j) {
      const start = { groups: new Array(groupCount + 1).fill(null).with(0, [i, j]), parts: [] };
      for (const { groups, parts } of parses(root, i, j, start)) {
        const placed = parts.map(({ node, i, j }) => ({ node, start: offset(i), end: offset(j) }));
        const spansOf = (group) => placed.filter(({ node }) => node.type === 'group' && node.group === group);
        yield {
          end: j,
          parts: placed,
          groups: groups.map((span) => span && span.map(offset)),
          histories: groups.map((_, group) =>
            (group === 0 ? [placed[0]] : spansOf(group)).map(({ start, end }) => [start, end]),
          ),
        };
      }
    }

    /** Rule 1: the earliest start, then the longest. */
    function first(from = 0) {
      for (let i = from; i <= chars.length; i++) {
        for (let j = chars.length; j >= i; j--) for (const found of parsesBetween(i, j)) return found;
      }
      return null;
    }

    /** Rule 7: go on from the end, and skip an empty match that touches the previous one. */
    function all() {
      const matches = [];
      for (let from = 0, found; (found = first(from));) {
        const [start, end] = found.groups[0];
        if (end !== matches.at(-1)?.groups[0][1]) matches.push(found);
        from = start === end ? found.end + 1 : found.end;
      }
      return matches;
    }

    return { first, all, parsesBetween };
  }

  return { on };
}
