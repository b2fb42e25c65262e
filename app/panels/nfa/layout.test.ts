import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlineOf } from '../../../engine/explain/outline.ts';
import { movesBetween } from '../../../engine/explain/path.ts';
import { ParseTree } from '../../../engine/explain/tree.ts';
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
import { EVERYDAY } from '../../learn/content/examples.ts';
import { CHAR_WIDTH, edgesTaken } from './drawing.ts';
import { layOut, layOutToFit } from './layout.ts';

const GNU = { dialect: 'gnu', locale: 'czech' };
const anyPattern = fc.oneof(plainPatterns, backrefPatterns, patterns(['a', '[a-z]', '[[:alpha:]]', '(|a)']));
const widths = fc.constantFrom(250, 500, Infinity);

function graphOf(program, isOpen) {
  const outline = outlineOf(program);
  return { outline, pattern: program.parsed.pattern, opened: new Set(isOpen ? outline.keys() : []) };
}

test('every move that an edge stands for is a move of the engine’s NFA', () => {
  fc.assert(
    fc.property(anyPattern, fc.boolean(), (pattern, isOpen) => {
      const program = programOf(pattern, GNU);
      const { next, other } = program.nfa;
      for (const { kind, moves } of layOut(graphOf(program, isOpen), 500).edges) {
        expect(moves.length > 0).toBe(kind !== 'start');
        for (const [from, to] of moves.map(statesOf)) expect([next[from], other[from]]).toContain(to);
      }
    }),
    runs(500),
  );
});

test('the drawn graph accepts exactly the texts that the engine does', () => {
  fc.assert(
    fc.property(plainPatterns, subjects('aab ', 4), (pattern, subject) => {
      const program = programOf(pattern, GNU);
      const runner = new Runner(program, subject);
      const { arg, sets } = program.nfa;
      const { edges, circles } = layOut(graphOf(program, true), Infinity);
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
    fc.property(anyPattern, subjects('aab '), fc.boolean(), (pattern, subject, isOpen) => {
      const { runner, match } = firstMatch(pattern, subject, GNU);
      fc.pre(match !== null);
      const drawing = layOut(graphOf(runner.program, isOpen), 500);
      const lit = edgesTaken(drawing, movesBetween(new ParseTree(runner, match), match.start, match.end));
      const reached = new Set([0]);
      for (const state of reached) for (const edge of lit) if (edge.from === state) reached.add(edge.to);
      expect(reached).toContain(drawing.circles.length - 1);
      expect([...lit].filter(({ from }) => !reached.has(from))).toEqual([]);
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

function labelBox({ kind, label: { text, at } }) {
  const [half, height] =
    kind === 'epsilon' || kind === 'start' ? [text.length * 2.7, 6] : [(text.length * CHAR_WIDTH) / 2, 11];
  return { left: at[0] - half, right: at[0] + half, top: at[1] - height, bottom: at[1] + 2 };
}

test('no edge crosses another, no label lies on a line or a label, and all is inside the drawing', () => {
  fc.assert(
    fc.property(anyPattern, widths, fc.boolean(), (pattern, maxWidth, isOpen) => {
      const { edges, width, height } = layOut(graphOf(programOf(pattern, GNU), isOpen), maxWidth);
      fc.pre(edges.length < 80);
      const segments = edges.flatMap(segmentsOf);
      const labels = edges.filter(({ label }) => label).map(labelBox);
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

test.each(['Access log line', 'IPv4 address'])('%s fits the pane of a 1440 by 900 window', (title) => {
  const { pattern } = EVERYDAY.find((example) => example.title === title);
  const { drawing, scale } = layOutToFit(graphOf(programOf(pattern), false), 805, 318);
  expect([drawing.width * scale <= 813, drawing.height * scale <= 326]).toEqual([true, true]);
});

test('typing at the end of a pattern leaves the states before it in place', () => {
  const [before, after] = ['(a|ab)c', '(a|ab)cd'].map(
    (pattern) => layOut(graphOf(programOf(pattern), false), 800).circles,
  );
  expect(after.slice(0, before.length).map(({ at }) => at)).toEqual(before.map(({ at }) => at));
});
