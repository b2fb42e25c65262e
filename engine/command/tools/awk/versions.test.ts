import { describe, expect, test } from 'vitest';
import { word } from '../../../message.ts';
import { newGawk, run } from '../../../testing/system.ts';
import { runCommand } from '../../index.ts';
import { readCommand } from '../../line/read.ts';
import { PipelineRun } from '../../pipeline/run.ts';

const INPUT = 'January 5\n<a> <b>\nb\n';

/** The note under its output, if that is about gawk 5.4. */
function notesOn(program, name = 'awk', system = 'gnu') {
  const command = readCommand({ line: `${name} '${program}'`, variables: {} }, system);
  const pipeline = new PipelineRun([command.calls[0].call], INPUT);
  while (!pipeline.ending) pipeline.advance();
  return [pipeline.ending.note]
    .filter((note) => note?.code === 'gawk-version')
    .map(({ message }) => word(message));
}

const CASES = [
  ['{ sub(/<.*?>/, "x") } 1', 'reads `.*?` as lazy, so it matches the shortest text'],
  ['{ sub("<.*?>", "x") } 1', 'reads `.*?` as lazy, so it matches the shortest text'],
  ['/^a{2}?b/', 'reads `a{2}?` as lazy, so `a{2}` must match'],
  ['/^a+?b/', 'reads `a+?` as lazy, so `a+` must match'],
  [String.raw`{ print gensub(/(Jan|January)(.*)/, "\\1", 1) }`, 'group 1 captures “January”'],
  ['match($0, /(Jan|January)(.*)/, m) { print m[1] }', 'where the group captures “Jan”'],
  ['/<.*?>/', null],
  ['{ sub(/<(.*)?>/, "x") } 1', null],
  ['{ sub(/[*]?>/, "x") } 1', null],
  ['{ sub(/(Jan|January)(.*)/, "x") } 1', null],
  [String.raw`{ print gensub(/(January|Jan)(.*)/, "\\1", 1) }`, null],
];

test.each(CASES)('the note on %s says what gawk 5.4 does', (program, words) => {
  expect(notesOn(program)).toEqual(words ? [expect.stringContaining(words)] : []);
});

test('only gawk gets such a note, on any system', () => {
  const [program] = CASES[0];
  expect(notesOn(program, 'gawk', 'macos')).toHaveLength(1);
  expect([...notesOn(program, 'mawk'), ...notesOn(program, 'awk', 'macos')]).toEqual([]);
});

const gawk = newGawk();

describe.skipIf(!gawk)('the real gawk 5.4', () => {
  test.each(CASES)('prints something else for %s exactly where there is a note', (program, words) => {
    const { output } = runCommand(`awk '${program}'`, INPUT, 'gnu');
    expect(run(gawk, [program], INPUT).stdout !== output).toBe(words !== null);
  });
});
