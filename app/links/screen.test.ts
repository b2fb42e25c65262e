import { expect, test } from 'vitest';
import frozen from '../../e2e/fixtures/screens.json';
import { edit, endStandIn, isUnsaved, keptWork, look, newPiece, shownWork, undo } from '../work/piece.ts';
import { BLANK_WORK, positionOf, toOpenWork } from '../work/work.ts';
import { readLink } from './link.ts';
import { fromRecord, toRecord } from './record.ts';
import { worded } from './testing.ts';

const WORKS = frozen.links.map(({ work }) => ({ ...BLANK_WORK, ...work }));
const debugging = toOpenWork(WORKS[2]);

test.each(frozen.links)('the link $hash opens whole', async ({ hash, work }) => {
  expect(await readLink(hash)).toEqual({ kind: 'work', work: { ...BLANK_WORK, ...work } });
});

test.each(WORKS)('work %# is linked again as it was opened', (work) => {
  const kept = keptWork(newPiece(toOpenWork(work), 'borrowed'));
  expect(fromRecord(toRecord({ ...kept, subject: String(kept.subject) }))).toEqual({ work, unreadable: [] });
});

test.each([
  'tab=graph',
  'max=all',
  'stage=x',
  'flow=-1',
  'debug=0',
  'debug=line',
  'output=some',
  'line=x',
  'matches=2',
])('%s gets its default, with a warning', async (pair) => {
  expect(worded(await readLink(`#v=1&p=a&${pair}`))).toEqual({
    kind: 'work',
    work: { ...BLANK_WORK, pattern: 'a' },
    warning: expect.stringContaining(`\`${pair.split('=')[0]}\``),
  });
});

test('a linked test line stands in for the subject, which comes back with its own selection', () => {
  const piece = newPiece(debugging, 'borrowed');
  expect([String(shownWork(piece).subject), shownWork(piece).step]).toEqual(['xab ab', 5]);
  expect(keptWork(endStandIn(piece))).toEqual({ ...debugging, debugged: null });
});

test('a test that is not there is passed over', () => {
  const work = { ...debugging, tests: [] };
  expect(keptWork(newPiece(work, 'borrowed'))).toEqual({ ...work, debugged: null });
});

test('the screen is no edit, and Undo leaves it as it is', () => {
  const start = newPiece({ ...debugging, ...positionOf(BLANK_WORK) }, 'borrowed');
  const moved = look(start, positionOf(debugging));
  expect([moved.done, isUnsaved(moved), keptWork(moved)]).toEqual([[], false, debugging]);
  expect(undo(look(edit(start, { pattern: 'b' }), { tabs: ['why'] })).work).toMatchObject({
    pattern: 'ab',
    tabs: ['why'],
  });
});

test('a new title or note leaves the step where it is', () => {
  expect(edit(newPiece(debugging, 'borrowed'), { title: 'a', note: 'b' }).work.step).toBe(5);
});
