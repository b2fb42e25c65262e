import { expect, test } from 'vitest';
import { describeCommand } from '../../engine/command/check/describe.ts';
import { readCommand } from '../../engine/command/line/read.ts';
import { shownNumber } from '../work/lineNumbers.ts';
import { BLANK_WORK, toOpenWork } from '../work/work.ts';
import { choose, lensOf, losesPlace, reachedQuestion, START } from './lens.ts';

const sourceOf = (line) => ({ line, variables: {}, system: 'gnu' });
const workOf = (command, more = {}) => toOpenWork({ ...BLANK_WORK, command, ...more });
const viewOf = (line) => ({ ...describeCommand(readCommand(sourceOf(line), 'gnu')), input: sourceOf(line) });
const cursorAt = (at, more = {}) => ({ ...START, at, ...more });

const LINE = 'grep -v a | grep -Ei b+';
const SECOND = workOf(LINE, { regex: 1 });

/** The answers for `LINE`, of whose subject only the third line reaches the second grep. */
function answered(more = {}) {
  const input = { ...sourceOf(LINE), regex: 1, textIndex: null };
  return {
    command: viewOf(LINE),
    reached: { text: 'b', origins: Int32Array.of(2), multiline: null, input, ...more },
  };
}

test('there is no lens without a command, or before it has been read', () => {
  expect(lensOf(workOf(null), START, answered(), null)).toBeNull();
  expect(lensOf(SECOND, START, {}, null)).toBeNull();
});

test('the lens is the chosen regex with its options, on the text that reaches it', () => {
  const { pattern, options, text, writesTo } = lensOf(SECOND, START, answered(), null);
  expect([pattern, String(text), writesTo, shownNumber(text, 1)]).toEqual(['b+', 'b', 1, 3]);
  expect(options).toMatchObject({ syntax: 'ere', ignoreCase: true, lines: true });
});

test.each([
  ['for the first regex', workOf(LINE), START, answered()],
  ['if the user wants it', SECOND, { ...START, isAsTyped: true }, answered()],
  ['if all of it reaches the regex', SECOND, START, answered({ text: null })],
  ['until the answer comes', SECOND, START, { command: viewOf(LINE) }],
])('the subject itself is shown %s', (_, work, cursor, answers) => {
  expect(lensOf(work, cursor, answers, null).text).toBeNull();
});

test.each([
  [null, workOf(LINE), START, { command: viewOf(LINE) }],
  [null, SECOND, START, answered()],
  [null, SECOND, { ...START, isAsTyped: true }, answered({ text: null })],
  ['hidden', SECOND, { ...START, isAsTyped: true }, answered()],
  ['pending', SECOND, START, { command: viewOf(LINE) }],
  ['pending', SECOND, START, answered({ input: { regex: 0 } })],
  ['unknown', SECOND, START, answered({ text: null, untried: 'unknown' })],
  ['nothing', SECOND, START, answered({ text: null, untried: 'nothing' })],
])('why the regex is not tried is %s (case %#)', (untried, work, cursor, answers) => {
  const shown = lensOf(SECOND, START, answered({ text: null }), null);
  expect(lensOf(work, cursor, answers, shown).untried).toBe(untried);
});

test('the chosen stage is dropped once it is the last, or in another flow', () => {
  const stageIn = (line, at) => choose(workOf(line), cursorAt(at, { stage: 1 }), viewOf(line)).cursor.stage;
  expect(stageIn('grep a | grep b | grep c', 0)).toBe(1);
  expect(stageIn('grep a | grep b', 0)).toBeNull();
  expect(stageIn('grep z; grep a | grep b | grep c', 10)).toBeNull();
});

test('a text of several lines is matched as a whole', () => {
  const answers = answered({ text: 'a\nb', multiline: { index: 0, count: 2 } });
  expect(lensOf(SECOND, START, answers, null).options.lines).toBe(false);
});

test('an index past the last regex means the last, and no regex gives an empty pattern', () => {
  expect(lensOf(workOf(LINE, { regex: 7 }), START, answered(), null).pattern).toBe('b+');
  const lens = lensOf(workOf('sed 1d'), START, { command: viewOf('sed 1d') }, null);
  expect(lens).toMatchObject({ pattern: '', writesTo: null });
});

test('typing within the regex changes the pattern before the command is read again', () => {
  expect(lensOf({ ...SECOND, command: `${LINE}c` }, START, answered(), null).pattern).toBe('b+c');
  expect(lensOf({ ...SECOND, command: `${LINE} -` }, START, answered(), null).pattern).toBe('b+');
});

test('answers that say the same again keep the text and the options, so nothing is matched again', () => {
  const shown = lensOf(SECOND, START, answered(), null);
  const next = lensOf(SECOND, START, answered(), shown);
  expect(next.text).toBe(shown.text);
  expect(next.options).toBe(shown.options);
  expect(lensOf(SECOND, START, answered({ origins: Int32Array.of(5) }), shown).text).not.toBe(shown.text);
});

test.each([
  ['grep ‸a | grep b', 0, 0],
  ['grep a | gr‸ep b', 1, 0],
  ["sed 's/a/x/; s/b/y‸/; s/c/z/'", 1, 0],
  ['grep a; grep b‸', 1, 1],
  ['grep a; sed 1‸d', 0, 1],
])('in %s the cursor chooses regex %i and flow %i', (marked, regex, flow) => {
  const line = marked.replace('‸', '');
  const chosen = choose(workOf(line), cursorAt(marked.indexOf('‸')), viewOf(line));
  expect(chosen).toMatchObject({ regex, cursor: { flow } });
});

test('without a cursor, the regex of the link stays, and gives the flow', () => {
  const line = 'grep a; grep b';
  expect(choose(workOf(line, { regex: 1 }), START, viewOf(line))).toMatchObject({
    regex: 1,
    cursor: { flow: 1 },
  });
});

test('another regex begins at the first text that it matches', () => {
  const indexAt = (at) => choose(SECOND, cursorAt(at, { textIndex: 3 }), viewOf(LINE)).cursor.textIndex;
  expect([indexAt(LINE.length), indexAt(0)]).toEqual([3, null]);
});

test('the subject follows an echo only while it is what the echo printed', () => {
  const [before, after] = ['echo ab | grep a', 'echo abc | grep a'];
  const { cursor } = choose(workOf(before), cursorAt(7), viewOf(before));
  const subjectAfter = (subject, at = 8) =>
    String(choose(workOf(after, { subject }), { ...cursor, at }, viewOf(after)).subject);
  expect(subjectAfter(cursor.echo.text)).toBe(viewOf(after).flows[0].literal);
  expect(subjectAfter('mine')).toBe('mine');
  expect(subjectAfter(cursor.echo.text, null)).toBe(cursor.echo.text);
});

test('the selection goes with the regex or its text, but that of a link waits for the text', () => {
  const waiting = lensOf(SECOND, START, { command: viewOf(LINE) }, null);
  const reached = lensOf(SECOND, START, answered(), waiting);
  const edited = lensOf({ ...SECOND, command: `${LINE}c` }, START, answered(), reached);
  expect(losesPlace(waiting, reached, START)).toBe(false);
  expect(losesPlace(waiting, reached, cursorAt(0))).toBe(true);
  expect(losesPlace(waiting, lensOf(workOf(LINE), START, answered(), waiting), cursorAt(0))).toBe(true);
  expect(losesPlace(reached, edited, cursorAt(0))).toBe(false);
});

test('what reaches a grep is not asked again for an edit of its own pattern', () => {
  const askedOf = (command, more) => reachedQuestion({ ...SECOND, command, ...more }, START, answered());
  expect(askedOf(`${LINE}c`).line).toBe(LINE);
  expect(askedOf('grep -v x | grep -Ei b+').line).toBe('grep -v x | grep -Ei b+');
  expect(askedOf(LINE, { system: 'macos' }).system).toBe('macos');
  expect(askedOf(LINE, { regex: 0 })).toBeNull();
});
