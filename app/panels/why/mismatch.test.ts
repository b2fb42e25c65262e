import { expect, test } from 'vitest';
import { furthestAttempt } from '../../../engine/explain/failure.ts';
import { outlineOf } from '../../../engine/explain/outline.ts';
import { Runner } from '../../../engine/match/runner.ts';
import { programOf } from '../../../engine/testing/run.ts';
import { toText } from '../../work/work.ts';
import { describeMismatch } from './mismatch.ts';

const METHODS = '^by (password|publickey|keyboard-interactive) for';

test.each([
  [METHODS, 'by gssapi for', '“password” | “publickey” | “keyboard-interactive” / “gssapi”'],
  [METHODS, 'by pxe for', '“password” | “publickey” / “pxe”'],
  [METHODS, 'by p', '“password” | “publickey” / “p” and then the end of the line'],
  [METHODS, 'by passwerd', 'the character “o” / “e” / “passwerd” is not “password”.'],
  [METHODS, 'by  password', '“password” | “publickey” | “keyboard-interactive” / a space'],
  ['^[0-9]+ port [0-9]', '12:22', '“ port” | a digit / “:”'],
  ['^([0-9]+a|[0-9.]+b|[[:digit:]]+a)$', '1!', '“a” | “b” | a digit | “.” / “!”'],
  ['colou?r', 'colr', 'the character “o” / “r” / “colr” does not begin with “colo”.'],
  ['4 jobs run', '4 jo run', 'the character “b” / a space / The text breaks off inside “jobs”.'],
  ['^kernel: Oversized', 'kernel:Oversized', 'a space / “O”'],
  ['^(yes!|yes!)', 'no', '“yes!” / “no”'],
  [
    'password',
    'pаssword',
    'the character “a” / “а” / “pаssword” is not “password”. The “а” is U+0430, which is not ASCII.',
  ],
  [
    'café',
    'cafe\u0301',
    'the character “é” / “e” / The text has “e” and then a combining acute accent (U+0301). They look like “é”, but are two characters.',
  ],
  [
    '^M.ller',
    'Mu\u0308ller',
    '“ller” / a combining diaeresis (U+0308) / It follows “u”. They look like “ü”, but are two characters.',
  ],
  [
    'cafe\u0301',
    'café',
    'the character “e” / “é” / The pattern has “e” and then a combining acute accent (U+0301). They look like “é”, which in the text is one character.',
  ],
  [
    'cafe\u0301',
    'cafe',
    'a combining acute accent (U+0301) / the end of the line / The text breaks off inside “cafe\u0301”.',
  ],
])('%s on %j', (pattern, text, told) => {
  const program = programOf(pattern, { lines: true });
  const attempt = furthestAttempt(new Runner(program, text), [0, text.length]);
  const { expected, found, remarks } = describeMismatch(
    attempt,
    outlineOf(program),
    toText(text),
    program.settings,
  );
  const parts = [expected.map(({ words }) => words).join(' | '), found, remarks.join(' ')];
  expect(parts.filter(Boolean).join(' / ')).toBe(told);
});
