import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { settingsOf } from '../../../testing/run.ts';
import { worded } from '../../../testing/words.ts';
import { readCommand } from '../../line/read.ts';
import { hasShells, runIn } from '../../testing/surroundings.ts';
import { bytesOfCommand, bytesOfPattern } from './bytes.ts';
import { bytesOf } from './encoding.ts';

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return worded(value);
  }
}

const LATIN = { encoding: 'windows-1252', hasMark: false };
const MARKED = { encoding: 'utf-8', hasMark: true };
const ofCommand = (file, line, text, system = 'gnu') =>
  finish(bytesOfCommand(file, readCommand({ line, variables: {} }, system), text));
const ofPattern = (file, pattern, text) => finish(bytesOfPattern(file, pattern, settingsOf(), text));

describe.skipIf(!hasShells)('beside the real grep and sed', () => {
  const PATTERNS = [
    '^id',
    'ok',
    'plain',
    'caf.',
    'é',
    'ж',
    '日',
    '.*',
    '^[^,]*,',
    '^.\\{3\\}',
    'f.*k',
    '[[:alpha:]]*$',
    'none',
    '\\\\',
  ];
  const lines = [
    ...PATTERNS.flatMap((pattern) => [
      ...['', '-a', '-c', '-v', '-ao', '-cx'].map((option) => `grep ${option} '${pattern}'`),
      `LC_ALL=C grep -c '${pattern}'`,
      `sed 's/${pattern}/<&>/'`,
      `sed 's/${pattern}/_/g'`,
      `sed '/${pattern}/d'`,
    ]),
    'grep -c -e é -e ok',
    'grep plain | sed s/./_/',
  ];

  test.each([
    [LATIN, 'id,name\ncafé, ok\nplain\n'],
    [{ encoding: 'koi8-r', hasMark: false }, 'id,name\ncafж, ok\nplain\n'],
    [{ encoding: 'shift_jis', hasMark: false }, 'id,name\ncaf日表, ok\nplain\n'],
    [MARKED, 'id,name\ncafé, ok\nplain\n'],
  ])('in %j, something is said just where the result differs', { tags: ['long'] }, (file, text) => {
    const { encoding, hasMark } = file;
    const iconv = (input, from, to) => spawnSync('iconv', ['-f', from, '-t', to], { input }).stdout;
    const bytes = iconv(hasMark ? `\ufeff${text}` : text, 'utf-8', encoding);
    expect([...bytesOf(hasMark ? `\ufeff${text}` : text, encoding)]).toEqual([...bytes]);
    const script = lines.map((line) => `< f ${line} 2>&1; echo "@$?@"`).join('\n');
    const outputs = (f, from) =>
      new TextDecoder(from)
        .decode(runIn('bash', script, { files: { f }, encoding: 'buffer' }).output)
        .replaceAll('\ufeff', '')
        .split(/(?<=@\d@\n)/);
    const [shown, real] = [outputs(text, 'utf-8'), outputs(bytes, encoding)];
    const wrong = lines.filter(
      (line, at) => Boolean(ofCommand(file, line, text)) !== (shown[at] !== real[at]),
    );
    expect(wrong).toEqual([]);
  });

  test.each([
    [LATIN, 'café\n'],
    [MARKED, 'café\n'],
    [{ encoding: 'utf-16le', hasMark: true }, 'café\n'],
    [{ encoding: 'utf-16be', hasMark: false }, 'café\n'],
    [{ encoding: 'utf-8', hasMark: false }, 'café\ufffd\n'],
  ])('the remedy for %j lets grep find the line', (file, text) => {
    const [, remedy] = /`(.*)`/.exec(ofPattern(file, '^café', text).remedy);
    const f = bytesOf(file.hasMark ? `\ufeff${text}` : text, file.encoding);
    const printed = (feed) => runIn('bash', `${feed} f | grep '^café'`, { files: { f } }).output;
    expect([printed('cat'), printed(remedy)]).toEqual(['', 'café\n']);
  });
});

test.each([
  [LATIN, 'é', 'GNU grep would not match line 2. The line is not valid UTF-8.'],
  [LATIN, 'caf', 'GNU grep would hide line 2 as binary data. The line is not valid UTF-8.'],
  [LATIN, 'id', undefined],
  [MARKED, '^id', 'GNU grep would not match line 1. The line begins with a byte-order mark.'],
  [MARKED, '^..', 'GNU sed would match different text in line 1. The line begins with a byte-order mark.'],
  [MARKED, 'id|é', undefined],
  [{ encoding: 'utf-16le', hasMark: true }, 'id', expect.stringContaining('UTF-16')],
  [{ encoding: 'utf-16le', hasMark: true }, 'none', undefined],
])('%j and the pattern %s', (file, pattern, effect) =>
  expect(ofPattern(file, pattern, 'id\ncafé\n')?.effect).toEqual(effect),
);

test.each([
  ['sed s/c/k/', 'macos', 'macOS sed may treat line 2 differently. The line is not valid UTF-8.'],
  ['grep -cw caf', 'gnu', 'GNU grep may treat line 2 differently. The line is not valid UTF-8.'],
  ['head -1 | sed s/c/k/', 'macos', undefined],
  ['echo café | grep é', 'gnu', undefined],
])('%s on %s', (line, system, effect) =>
  expect(ofCommand(LATIN, line, 'id\ncafé\n', system)?.effect).toBe(effect),
);

test('a mark also changes what awk and the filters do', () =>
  expect(
    [`awk '$1 == "id"'`, 'wc -c', 'wc -l'].map((line) => Boolean(ofCommand(MARKED, line, 'id\n'))),
  ).toEqual([true, true, false]));
