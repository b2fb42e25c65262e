import { expect, test } from 'vitest';
import { runCommand } from '../index.ts';

const INPUT = 'l L\nab\n';

test.each([
  ['gnu', String.raw`sed 's/\l/x/I'`, '`\\l`'],
  ['gnu', String.raw`grep -io '\l'`, '`\\l`'],
  ['gnu', String.raw`grep -i '[^x]*\l'`, '`\\l`'],
  ['gnu', String.raw`sed 's:[^a]*\(a\e\|\B\)\D\{0,\}:\[:g'`, '`\\B` after a repetition'],
  ['gnu', String.raw`sed 's/b*\B/x/'`, '`\\B` after a repetition'],
  ['gnu', `sed -e 's/(a)/x/' -E`, 'only to the scripts after it'],
  ['gnu', `sed 'r notes'`, 'so Leftmost does not run it'],
  ['gnu', `sed 's/a/date/e'`, 'runs a shell command'],
  ['gnu', `sed ':a;ba'`, 'may loop forever'],
  ['gnu', `sed ':a;s/.*/&&/;ba'`, 'may grow forever'],
  ['macos', `grep -Eo '(.+?)+'`, 'cannot tell which text it matches'],
  ['macos', String.raw`sed 's/a/\x5c1/'`, 'start of an escape'],
  ['macos', `sed 's/a/${'b'.repeat(2048)}/'`, '2,048 bytes'],
  ['gnu', `LC_COLLATE=en_US.UTF-8 grep '[ -~]'`, 'depends on the locale `en_US.UTF-8`'],
  ['macos', `LANG=en_US.UTF-8 grep '[a-z]'`, 'depends on the locale'],
  ['alpine', `sed 'i\\\\\np'`, 'only backslashes'],
  ['alpine', 'grep -lL a', 'lists every file'],
])('on %s, %s is not foretold', (system, line, reason) =>
  expect(runCommand(line, INPUT, system).unknown).toContain(reason),
);

test.each([
  ['gnu', String.raw`grep -i '\l'`, 'l L\n'],
  ['gnu', String.raw`sed 's/\L/x/Ig'`, 'x x\nab\n'],
  ['gnu', String.raw`sed 's/[a-z]\+\B/x/g'`, 'l L\nxb\n'],
  ['gnu', String.raw`sed 's/\Bb*/x/g'`, 'l L\nax\n'],
  ['gnu', String.raw`sed 's/b\?\B/x/g'`, 'l L\naxb\n'],
  ['macos', `sed -e '/l/c\\\nnew' -e =`, 'new\n2\nab\n'],
  ['gnu', `LC_ALL=en_US.UTF-8 grep -o '[a-k][^0-9]'`, 'ab\n'],
  ['gnu', `LANG=en_US.UTF-8 LC_COLLATE=C grep -c '[ -~]'`, '2\n'],
  ['alpine', `LC_ALL=en_US.UTF-8 grep -c '[ -~]'`, '2\n'],
])('on %s, its neighbour %s is', (system, line, output) =>
  expect(runCommand(line, INPUT, system)).toEqual({ output, status: 0 }),
);
