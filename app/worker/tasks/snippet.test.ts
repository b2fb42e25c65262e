import { expect, test } from 'vitest';
import { regexesIn } from '../../../engine/command/index.ts';
import { worded } from '../../../engine/testing/words.ts';
import { lineWork } from '../../work/work.ts';
import { writeSnippet } from './snippet.ts';

function sed(pattern, replacement, subject, system, options = {}) {
  const substitution = { replacement, occurrence: { nth: 1, onward: true } };
  const work = lineWork(pattern, subject, options);
  return worded(writeSnippet({ pattern, options: work.options, tool: 'sed', system, substitution }, subject));
}

test.each(['gnu', 'macos', 'alpine'])(
  'a substitution that %s does alike has no warning, and reads back',
  (system) => {
    const { code, warnings } = sed("(it's) (/[a-z]+)", '\\2&\\&', "it's /usr, it's /bin\nno\n", system);
    expect(warnings).toEqual([]);
    expect(regexesIn(code).map(({ pattern }) => pattern)).toEqual(["(it's) (/[a-z]+)"]);
  },
);

test.each([
  [
    'gnu',
    '(x|Jan|January)([a-z]*)',
    '\\1',
    'x January',
    'GNU sed prints “x Jan”, but the Replace tab shows “x January”',
  ],
  [
    'alpine',
    '\\<a',
    'X',
    'b\naaa',
    'line 2 of the output, Alpine sed prints “XXX”, but the Replace tab shows “Xaa”',
  ],
])('a later match that %s treats otherwise is warned of', (system, pattern, replacement, subject, words) => {
  expect(sed(pattern, replacement, subject, system, { dialect: 'gnu' }).warnings).toEqual([
    expect.stringContaining(words),
  ]);
});
