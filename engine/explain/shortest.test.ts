import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../automata/program.ts';
import { groupsOf } from '../match/parts.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { parse } from '../syntax/parse.ts';
import { settingsFor } from '../systems/tools.ts';
import { minimalPatterns, runs, subjects } from '../testing/arbitraries.ts';
import { reference } from '../testing/reference.ts';
import { allMatches, firstMatch } from '../testing/run.ts';
import { explainChoices } from './choices.ts';
import { explainGroup } from './groups.ts';
import { whyNot } from './index.ts';
import { pathStep } from './path.ts';
import { ThreadRun } from './threads.ts';
import { ParseTree } from './tree.ts';

const OPTIONS = { dialect: 'posix2024' };
const anyPattern = minimalPatterns(['a', 'a', 'b', '.', '[ab]'], ['^', '$']);

function treeOf(pattern, subject) {
  const { runner, match } = firstMatch(pattern, subject, OPTIONS);
  return match && new ParseTree(runner, match);
}

function told(pattern, subject) {
  const tree = treeOf(pattern, subject);
  const source = (id) => pattern.slice(...tree.runner.program.nfa.fragments[id].node.span);
  const { decisions, unlisted } = explainChoices(tree);
  const lines = decisions.map(({ kind, node, candidates }) => {
    const name = (c) => (kind === 'branch' ? source(c.node) : subject.slice(...c.span));
    return `${kind} ${source(node)}: ${candidates.map((c) => `${name(c)} ${c.verdict}`).join(', ')}`;
  });
  return unlisted ? [...lines, `${unlisted.cause} ${source(unlisted.node)}`] : lines;
}

test.each([
  ['<.+?>', '<ab><c>', ['shortest .+?: a impossible, ab won, ab><c possible']],
  ['a+?(a|aa)', 'aaa', ['shortest a+?: a won, aa possible', 'end a+?(a|aa): aaa won, aa possible']],
  ['(ab|a)+?', 'abab', ['shortest (ab|a)+?: a won, ab possible, aba possible, abab possible']],
  ['a+?|aa', 'aa', ['end a+?|aa: aa won, a possible', 'branch a+?|aa: a+? stretched, aa won']],
  ['(a+?)+', 'aaa', ['disputed (a+?)+']],
  ['(a+?b)+?', 'abab', ['shortest (a+?b)+?: ab won, abab possible', 'nested (a+?b)+?']],
])('the decisions of %s on %s', (pattern, subject, decisions) =>
  expect(told(pattern, subject)).toEqual(decisions),
);

test('no choice is claimed beside a back reference, which only macOS grep allows', () => {
  const settings = settingsFor('grep', 'macos', { syntax: 'ere' });
  const runner = new Runner(new Program(parse('(a+?)\\1', settings), settings), 'aaaa');
  const tree = new ParseTree(runner, new Scanner(runner).next());
  expect(explainChoices(tree)).toMatchObject({ decisions: [], unlisted: { cause: 'backrefs' } });
  expect([1, 2].flatMap((at) => pathStep(tree, at).stops)).toEqual([]);
});

test('a long match is explained, or said to be too long', () => {
  const subject = `<${'a'.repeat(20_000)}>>`;
  const [{ candidates, more }] = explainChoices(treeOf('<.*?>', subject)).decisions;
  expect([candidates.at(-2).span, candidates.at(-1).span, more]).toEqual([[1, 20_001], [1, 20_002], true]);
  expect(explainChoices(treeOf('<.*.*?>', subject)).truncated).toBe(true);
});

/** Nested loops can have millions. */
const MOST_PARSES = 500;
const key = (part) => part && `${part.node.type} ${part.node.span} ${part.start}-${part.end}`;
const isInside = (inner, outer) =>
  inner !== outer && outer.span[0] <= inner.span[0] && inner.span[1] <= outer.span[1];

test('every verdict is true of the reference matcher’s parses', () => {
  const seen = new Set();
  const law = (pattern, subject) => {
    const tree = treeOf(pattern, subject);
    fc.pre(tree !== null);
    const { decisions } = explainChoices(tree);
    fc.pre(decisions.length > 0);
    const oracle = reference(pattern, OPTIONS).on(subject);
    const { start, end } = tree.root;
    const all = [];
    for (let to = start; to <= subject.length; to++)
      for (const parse of oracle.parsesBetween(start, to)) fc.pre(all.push(parse) <= MOST_PARSES);
    const winner = oracle.first();
    const minimals = all.flatMap(({ parts }) => parts.filter(({ node }) => node.minimal));
    const leastEnds = new Map();
    for (const { node, start, end } of minimals)
      leastEnds.set(`${node.span} ${start}`, Math.min(end, leastEnds.get(`${node.span} ${start}`) ?? end));
    const isShort = ({ parts }) =>
      parts.every(
        ({ node, start, end }) =>
          !node.minimal ||
          parts.some((outer) => outer.node.minimal && isInside(node, outer.node)) ||
          leastEnds.get(`${node.span} ${start}`) === end,
      );

    for (const { kind, order, candidates } of decisions) {
      for (const { node, span, verdict } of candidates) {
        seen.add(`${kind} ${verdict}`);
        const wanted = key({ ...tree.runner.program.nfa.fragments[node], start: span[0], end: span[1] });
        if (kind === 'shortest') {
          expect(minimals.some((part) => key(part) === wanted)).toBe(verdict !== 'impossible');
          expect(winner.parts.some((part) => key(part) === wanted)).toBe(verdict === 'won');
          continue;
        }
        if (verdict === 'won') expect(key(winner.parts[order])).toBe(wanted);
        const parses = all.filter(
          ({ parts }) =>
            (kind === 'end' || parts[0].end === end) &&
            key(parts[order]) === wanted &&
            parts.slice(0, order).every((part, i) => key(part) === key(winner.parts[i])),
        );
        const truth = parses.length === 0 ? 'impossible' : parses.some(isShort) ? 'possible' : 'stretched';
        expect(verdict === 'won' ? 'possible' : verdict).toBe(truth);
      }
    }
  };
  fc.assert(fc.property(anyPattern, subjects('aab', 4), law), {
    ...runs(600),
    examples: [['(x|xy)(yb)?.*?b', 'xybb']],
  });
  for (const verdict of ['shortest impossible', 'shortest possible', 'piece stretched', 'branch stretched'])
    expect(seen).toContain(verdict);
});

test.each([
  ['(a*?)a*', 'aa', 'empty minimal'],
  ['x(a*?)', 'xa', 'empty minimal'],
  ['x(a*?)', 'xy', 'empty nothing-fits'],
  ['(a*)*?', 'aa', 'empty minimal'],
  ['(a*?b*)b', 'b', 'empty text-is-needed'],
  ['x(a)??', 'xa', 'unset minimal'],
  ['x(a)??', 'xy', 'unset no-iteration'],
])('%s on %s: group 1 is %s', (pattern, subject, words) => {
  const { state, reason } = explainGroup(treeOf(pattern, subject), 1);
  expect(`${state} ${reason}`).toBe(words);
});

test('notes and the last step of the path agree with the groups', () => {
  const law = (pattern, subject) => {
    const tree = treeOf(pattern, subject);
    fc.pre(tree !== null);
    const groups = groupsOf(tree.runner, tree.root);
    expect(pathStep(tree, tree.root.end).groups.map((group) => group && group.span)).toEqual(groups);
    groups.slice(1).forEach((span, i) => {
      const note = explainGroup(tree, i + 1);
      expect(note?.state).toBe(!span ? 'unset' : span[0] === span[1] ? 'empty' : undefined);
      expect(note?.reason).not.toBe('for-reference');
    });
  };
  fc.assert(fc.property(anyPattern, subjects('aab '), law), runs(700));
});

test('the threads end with each match that the matcher finds', () => {
  const law = (pattern, subject) => {
    const { runner } = firstMatch(pattern, subject, OPTIONS);
    let previousEnd = -1;
    for (const span of [...allMatches(runner.program, subject).map(({ groups }) => groups[0]), null]) {
      const run = new ThreadRun(runner, Math.max(0, previousEnd), subject.length, previousEnd);
      expect(run.step(run.end).best).toEqual(span);
      previousEnd = span?.[1];
    }
  };
  fc.assert(fc.property(anyPattern, subjects('aab '), law), runs(700));
});

test('both views stop where a minimal repetition does', () => {
  const tree = treeOf('<.*?>', '<a> <b>');
  const run = new ThreadRun(tree.runner, 0, 7, -1);
  const { best, threads, died } = run.step(run.end);
  expect([run.end, best, threads]).toEqual([3, [0, 3], []]);
  expect(died.map(({ reason }) => reason)).toContain('minimal');
  expect([1, 2, 3].map((at) => pathStep(tree, at).stops.length)).toEqual([0, 1, 0]);
});

test('a repair of a bound keeps it minimal', () => {
  expect(whyNot('<a{1,2}?>', OPTIONS, '<aaa>', []).fixes).toContain('<a{1,3}?>');
});
