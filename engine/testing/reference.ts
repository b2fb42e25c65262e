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

  const minimals = new Map();
  let isDisputed = false;
  (function list(node, outer) {
    const repeats = outer.filter(({ type }) => type === 'repeat');
    const isOutermost = !repeats.some(({ minimal }) => minimal);
    if (node.minimal) minimals.set(node, { around: [...outer, node], depth: repeats.length, isOutermost });
    if (node.minimal && isOutermost && repeats.some(({ max }) => max > 1)) isDisputed = true;
    for (const child of node.children ?? []) list(child, [...outer, node]);
  })(root, []);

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

    /** The characters of a parse in minimal repetitions inside `scope`: how many, and how deep. Null if it passes none. */
    function costOf({ parts }, scope) {
      const passed = parts.filter(({ node }) => minimals.get(node)?.around.includes(scope));
      // Parts come outermost first, so a character ends up with the depth of its innermost.
      const depths = new Map();
      for (const { node, start, end } of passed)
        for (let i = 0; i < chars.length; i++)
          if (start <= offset(i) && offset(i) < end) depths.set(i, minimals.get(node).depth);
      return passed.length > 0 ? [depths.size, [...depths.values()].reduce((a, b) => a + b, 0)] : null;
    }

    function firstMinimal(i) {
      let found = [];
      for (let j = chars.length; j >= i; j--) found = found.concat([...parsesBetween(i, j)]);
      const cheapest = (rivals, scope, which) => {
        const cost = (parse) => costOf(parse, scope)?.[which] ?? 0;
        const least = rivals.reduce((least, parse) => Math.min(least, cost(parse)), Infinity);
        return rivals.filter((parse) => cost(parse) === least);
      };
      const best = (rivals, scope) => cheapest(cheapest(rivals, scope, 0), scope, 1);

      if (isDisputed) {
        // Rule 9: the fewest characters in all minimal repetitions together, or none of them passed.
        const passing = found.filter((parse) => costOf(parse, root));
        const kept = new Set(cheapest(passing, root, 0));
        const end = found.find((parse) => kept.has(parse) || !costOf(parse, root))?.end;
        return best(
          found.filter((parse) => parse.end === end),
          root,
        )[0];
      }
      // Rule 8: from where it starts, each outermost one is as short as in any parse.
      const lost = new Set();
      for (const [node, { isOutermost }] of minimals) {
        for (let at = 0; isOutermost && at <= subject.length; at++) {
          const rivals = found.filter(({ parts }) =>
            parts.some((part) => part.node === node && part.start === at),
          );
          const kept = new Set(best(rivals, node));
          for (const parse of rivals) if (!kept.has(parse)) lost.add(parse);
        }
      }
      return found.find((parse) => !lost.has(parse));
    }

    /** Rule 1: the earliest start, then the longest. */
    function first(from = 0) {
      for (let i = from; i <= chars.length; i++) {
        if (minimals.size > 0) {
          const found = firstMinimal(i);
          if (found) return found;
          continue;
        }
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
