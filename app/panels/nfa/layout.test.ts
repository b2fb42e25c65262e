import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '../../../engine/explain/outline.ts';
import { movesBetween } from '../../../engine/explain/path.ts';
import { ParseTree } from '../../../engine/explain/tree.ts';
import { takesCharacter } from '../../../engine/automata/nfa.ts';
import { Program } from '../../../engine/automata/program.ts';
import { has } from '../../../engine/locale/charset.ts';
import { Runner } from '../../../engine/match/runner.ts';
import {
  backrefPatterns,
  patterns,
  plainPatterns,
  runs,
  subjects,
} from '../../../engine/testing/arbitraries.ts';
import { firstMatch, programOf } from '../../../engine/testing/run.ts';
import { statesOf } from '../../../engine/transition.ts';
import { wordsWidth } from './label.ts';
import { layOut } from './layout.ts';
import { sourceOf, writtenOut } from './source.ts';
import { edgesTaken, spotsOf } from './spots.ts';

const GNU = { dialect: 'gnu', locale: 'czech' };
const anyPattern = fc.oneof(
  plainPatterns,
  backrefPatterns,
  patterns(['a', '[a-z]', '[[:alpha:]]', '(|a)']),
  patterns(['ab', 'a', 'aab', '(b|ab|a|aa)', '[ab]{0,4}']),
);
const widths = fc.constantFrom(250, 500, Infinity);

const ways = fc.record({
  isOpen: fc.boolean(),
  isCompact: fc.boolean(),
  folds: fc.array(fc.nat(12), { maxLength: 3 }),
});

function graphOf(program, { isOpen = false, isCompact = false, folds = [] } = {}) {
  const outline = outlineOf(program);
  const folded = new Map(folds.map((id) => [id, 1]));
  return { ...(isOpen ? writtenOut : sourceOf)(outline, program.parsed.pattern), isCompact, folded };
}

test('every move that an edge stands for is a move of the engine’s NFA', () => {
  fc.assert(
    fc.property(anyPattern, ways, (pattern, way) => {
      const program = programOf(pattern, GNU);
      const { next, other } = program.nfa;
      for (const { kind, moves, hidden } of layOut(graphOf(program, way), 500).edges) {
        expect(moves.length > 0).toBe(kind !== 'start' && !hidden);
        for (const [from, to] of moves.map(statesOf)) expect([next[from], other[from]]).toContain(to);
      }
    }),
    runs(500),
  );
});

test('each minimal repetition has a box, whether its bound is folded or written out', () => {
  const program = programOf('a*?b*(c){2,5}?[de]{1,9}?', { dialect: 'posix2024' });
  for (const way of [{}, { isOpen: true }, { isCompact: true }]) {
    const source = graphOf(program, way);
    const boxes = layOut(source, 500).boxes.filter(({ kind }) => kind === 'minimal');
    const texts = boxes.map(({ node }) => source.pattern.slice(...source.outline[node].span));
    expect(texts).toEqual(['a*?', '(c){2,5}?', '[de]{1,9}?']);
  }
});

test('the drawn graph accepts exactly the texts that the engine does', () => {
  fc.assert(
    fc.property(plainPatterns, subjects('aab ', 4), (pattern, subject) => {
      const program = programOf(pattern, GNU);
      const runner = new Runner(program, subject);
      const { arg, sets } = program.nfa;
      const { edges, circles } = layOut(graphOf(program, { isOpen: true }), Infinity);
      const argOf = (edge) => arg[statesOf(edge.moves[0])[0]];
      let states = new Set([0]);
      for (let at = 0; ; at++) {
        const isFree = (edge) =>
          edge.kind === 'epsilon' || (edge.kind === 'assertion' && argOf(edge) & runner.input.contextAt(at));
        for (const state of states)
          for (const edge of edges) if (edge.from === state && isFree(edge)) states.add(edge.to);
        if (at === subject.length) break;
        const takes = (edge) => edge.kind === 'character' && has(sets[argOf(edge)], subject.charCodeAt(at));
        states = new Set(edges.filter((edge) => states.has(edge.from) && takes(edge)).map(({ to }) => to));
      }
      expect(states.has(circles.length - 1)).toBe(runner.covers(program.root, 0, subject.length));
    }),
    runs(1000),
  );
});

test('the lit path of a match leads from the start to the accepting state', () => {
  fc.assert(
    fc.property(anyPattern, subjects('aab '), ways, (pattern, subject, way) => {
      const { runner, match } = firstMatch(pattern, subject, GNU);
      fc.pre(match !== null);
      const drawing = layOut(graphOf(runner.program, way), 500);
      const moves = movesBetween(new ParseTree(runner, match), match.start, match.end);
      const lit = [...edgesTaken(drawing, moves).keys()];
      const reached = new Set([0]);
      for (const state of reached) for (const edge of lit) if (edge.from === state) reached.add(edge.to);
      expect(reached).toContain(drawing.circles.length - 1);
      expect(lit.filter(({ from }) => !reached.has(from))).toEqual([]);
    }),
    runs(1000),
  );
});

const segmentsOf = ({ points }) =>
  points.slice(1).map((to, i) => {
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      [points[i][axis], to[axis]].sort((a, b) => a - b),
    );
    return { left, right, top, bottom };
  });
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function labelBox({ kind, label }) {
  const { cells, at } = label;
  const [half, height] =
    kind === 'epsilon' || kind === 'start' ? [cells.length * 2.7, 6] : [wordsWidth(label) / 2, 11];
  return { left: at[0] - half, right: at[0] + half, top: at[1] - height, bottom: at[1] + 2 };
}

test('no edge crosses another, no label lies on a line or a label, and all is inside the drawing', () => {
  fc.assert(
    fc.property(anyPattern, widths, ways, (pattern, maxWidth, way) => {
      const { edges, width, height } = layOut(graphOf(programOf(pattern, GNU), way), maxWidth);
      fc.pre(edges.length < 80);
      const segments = edges.flatMap(segmentsOf);
      const labels = edges.filter(({ label, kind }) => label && kind !== 'folded').map(labelBox);
      const crossing = (a, b) => a.top === a.bottom && b.left === b.right && overlap(a, b);
      expect(segments.filter(({ left, right, top, bottom }) => left < right && top < bottom)).toEqual([]);
      expect(segments.filter((a) => segments.some((b) => crossing(a, b)))).toEqual([]);
      expect(
        labels.filter((label) =>
          [...segments, ...labels].some((other) => other !== label && overlap(label, other)),
        ),
      ).toEqual([]);
      expect(
        [...segments, ...labels].filter(
          ({ left, right, top, bottom }) => left < 0 || top < 0 || right > width || bottom > height,
        ),
      ).toEqual([]);
    }),
    runs(600),
  );
});

test('a thread has exactly one place, in whichever state it waits', () => {
  fc.assert(
    fc.property(anyPattern, ways, (pattern, way) => {
      const program = programOf(pattern, GNU);
      fc.pre(!pattern.includes('{0}') && !pattern.includes(',0}') && program.nfa.op.length < 200);
      const drawing = layOut(graphOf(program, way), 500);
      const waiting = [...program.nfa.op.keys()].filter((state) => takesCharacter(program.nfa.op[state]));
      expect(waiting.filter((state) => spotsOf(drawing, [state]).length !== 1)).toEqual([]);
    }),
    runs(300),
  );
});

const labelsOf = (pattern, width = Infinity) =>
  layOut(sourceOf(outlineOf(programOf(pattern)), pattern), width)
    .edges.filter(({ kind }) => kind !== 'start' && kind !== 'epsilon')
    .map(({ label }) => label.cells.join('') + (label.suffix ?? ''));

test.each([
  ['port [0-9]', ['p', 'o', 'r', 't', '␣', '[0-9]']],
  ['Accepted key for [a-z]{2,8}  on\\.', ['Accepted key for␣', '[a-z]×2–8', '␣␣on.']],
  ['the last is optional?', ['the last is optiona', 'l']],
  ['e\u0301[\u0301]', ['e', '◌\u0301', '[◌\u0301]']],
])('the labels of %s', (pattern, labels) => expect(labelsOf(pattern)).toEqual(labels));

test('a run is cut only where it is wider than a row, and then between words', () => {
  expect(labelsOf('connection reset by the remote peer', 420)).toEqual([
    'connection reset by the␣',
    'remote peer',
  ]);
});

test('typing at the end of a pattern leaves the states before it in place', () => {
  const [before, after] = ['(a|ab)c', '(a|ab)cd'].map(
    (pattern) => layOut(graphOf(programOf(pattern)), 800).circles,
  );
  expect(after.slice(0, before.length).map(({ at }) => at)).toEqual(before.map(({ at }) => at));
});

test.each([
  ['whole', '^a$'],
  ['word', '-wa-w'],
])('the anchors of the extent %s have labels', (extent, labels) => {
  const { parsed, settings } = programOf('a');
  const { edges } = layOut(graphOf(new Program(parsed, { ...settings, extent })), 500);
  expect(edges.flatMap(({ kind, label }) => (kind === 'start' ? [] : label.cells)).join('')).toBe(labels);
});
