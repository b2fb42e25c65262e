import { expect, test } from 'vitest';
import { firstMatch } from '../testing/run.ts';
import { lineAround } from '../text.ts';
import { furthestAttempt } from './failure.ts';
import { findRemedies } from './remedies.ts';

function failing(pattern, subject, options) {
  const { runner } = firstMatch(pattern, subject, { lines: true, ...options });
  return { runner, line: lineAround(subject, 0) };
}

test.each([
  ['[a-z]+@x', 'lengthy a@y', {}, 'a@', ['x']],
  ['cat|elephant', 'c elex', {}, 'ele', ['p']],
  ['^[0-9]+(px|em)$', '12pt', {}, '12p', ['x']],
  ['a(b|c)+$', 'abcd', {}, 'abc', ['$', 'b', 'c']],
  ['x', '', {}, '', ['x']],
  ['\\(ab*\\)=\\1', 'abb=abx', { syntax: 'bre' }, 'abb=ab', ['\\1']],
])('%s on %j gets furthest', (pattern, subject, options, matched, expected) => {
  const { runner, line } = failing(pattern, subject, options);
  const attempt = furthestAttempt(runner, line);
  expect(subject.slice(...attempt.span)).toBe(matched);
  expect(attempt.expected.map((id) => pattern.slice(...runner.program.nfa.fragments[id].node.span))).toEqual(
    expected,
  );
});

test.each([
  ['error', 'ERROR', {}, [{ cause: 'case', options: { ignoreCase: true } }]],
  ['done$', 'wash done\r\nrinse done', {}, [{ cause: 'carriage-return', convertLineEnds: true }]],
  ['done$', 'done \t', {}, [{ cause: 'trailing-blanks', pattern: 'done[[:blank:]]*$' }]],
  ['^a', '  a', {}, [{ cause: 'leading-blanks', pattern: '^[[:blank:]]*a' }]],
  ['^b', 'ab', {}, [{ cause: 'start-anchor', pattern: 'b' }]],
  ['a$', 'ab', {}, [{ cause: 'end-anchor', pattern: 'a' }]],
  ['[[:<:]]b', 'ab', {}, [{ cause: 'word-boundary', pattern: 'b' }]],
  ['tea|milk', 'milk', { syntax: 'bre' }, [{ cause: 'syntax', options: { syntax: 'ere' } }]],
  ['a\\{2\\}', 'aa', {}, [{ cause: 'syntax' }, { cause: 'advice', pattern: 'a{2}' }]],
  ['\\w!', 'a!', {}, [{ cause: 'advice', pattern: '[[:alnum:]_]!' }, { cause: 'dialect' }]],
  ['[[:alpha:]]', 'é', { locale: 'C' }, [{ cause: 'locale' }]],
  ['a$', 'a\nb', { lines: false }, [{ cause: 'lines', options: { lines: true } }]],
  ['x', 'abc\nX', {}, []],
])('%s on %j has its remedies', (pattern, subject, options, remedies) => {
  const { runner, line } = failing(pattern, subject, options);
  expect(findRemedies(runner, line, {})).toMatchObject(remedies);
});
