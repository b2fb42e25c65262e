import { expect, test } from 'vitest';
import { findMiss } from '../../../engine/explain/miss/miss.ts';
import { outlineOf } from '../../../engine/explain/outline.ts';
import { Runner } from '../../../engine/match/runner.ts';
import { word } from '../../../engine/message.ts';
import { programOf } from '../../../engine/testing/run.ts';
import { toText } from '../../work/work.ts';
import { describeCause } from './mismatch.ts';

const METHODS = '^by (password|publickey) for';

test.each([
  [METHODS, 'by gssapi for', 'The line has `gssapi` where the pattern has `password|publickey`.'],
  [METHODS, 'by  password for', 'The line has a space where the pattern has nothing.'],
  [METHODS, 'by password', 'The line ends before `␣for`.'],
  ['^kernel: Oversized', 'kernel:Oversized', 'The line has nothing where the pattern has a space.'],
  ['^([a-z]+)=\\1$', 'ab=ba', '`\\1` needs `ab` again, and the line has `ba`.'],
  ['a-\\<-', 'a--', 'The pattern needs the start of a word at this place.'],
  [
    'password',
    'pаssword',
    'The line has `pаssword` where the pattern has `password`. The “а” is U+0430, which is not ASCII.',
  ],
  [
    'café',
    'cafe\u0301',
    'The line has `cafe\u0301` where the pattern has `café`. The line has “e” and then a combining acute accent (U+0301). They look like one character, but are two.',
  ],
  [
    '^M.ller',
    'Mu\u0308ller',
    'The line has `Mu\u0308ller` where the pattern has `M.ller`. The line has “u” and then a combining diaeresis (U+0308). They look like one character, but are two.',
  ],
  [
    'cafe\u0301',
    'café',
    'The line has `café` where the pattern has `cafe\u0301`. The pattern has “e” and then a combining acute accent (U+0301). They look like the line’s “é”, which is one character.',
  ],
])('%s on %j', (pattern, text, told) => {
  const program = programOf(pattern, { lines: true, dialect: 'gnu' });
  const [cause] = findMiss(new Runner(program, text), [0, text.length], []).causes;
  const scene = { subject: toText(text), pattern, outline: outlineOf(program), options: program.settings };
  expect(word(describeCause(cause, scene))).toBe(told);
});
