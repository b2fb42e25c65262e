import { expect, test } from 'vitest';
import { readCommand } from './command.ts';

test.each([
  ["grep -Ei 'a|b' file", 'a|b', { syntax: 'ere', ignoreCase: true, dialect: 'gnu', lines: true }],
  ['$ cat log | egrep -o "^\\"x\\.\\$" | sort', '^"x\\.$', { syntax: 'ere' }],
  ["grep -A 3 -e -v -e 'it'\\''s'", "-v\\|it's", { syntax: 'bre', ignoreCase: false }],
  ["grep --color=auto --extended-regexp -x -- '-a|b'", '^(-a|b)$', { syntax: 'ere' }],
  ["LC_ALL=C grep -Fw 'a.b'", '\\<a\\.b\\>', { locale: 'C' }],
  ["grep $'a\\tb\\.'", 'a\tb\\.', {}],
  ["sed -n '/a\\/b/Ip'", 'a/b', { ignoreCase: true }],
  ["sed -i '' -E 's/a+/b/' file", 'a+', { syntax: 'ere', dialect: 'posix' }],
  ["sed -i.bak -re 's/[/]\\t\\\\t/b/'", '[/]\t\\\\t', { syntax: 'ere', dialect: 'gnu' }],
])('%s', (line, pattern, options) => {
  expect(readCommand(line)).toMatchObject({ pattern, options });
});

test.each([
  ["sed 's/a/\\/&\\1/g'", '/&\\1', { nth: 1, onward: true }],
  ["sed -e 's|a|b\\|c|3'", 'b|c', { nth: 3, onward: false }],
  ['sed s,a,,2g', '', { nth: 2, onward: true }],
])('%s has a replacement', (line, replacement, occurrence) => {
  expect(readCommand(line).substitution).toEqual({ replacement, occurrence });
});

test.each([
  ['grep "^$name"', 'expand'],
  ["grep -v 'a'", '-v'],
  ["grep -P '\\d'", 'Perl'],
  ["sed 's/a/b/;s/c/d/'", 'first command'],
  ["sed '1,3s/a/b/'", 'address'],
])('%s says what is left out', (line, words) => {
  expect(readCommand(line).notes).toEqual([expect.stringContaining(words)]);
});

test.each(['grep', 'grep|sed', "grep 'open", "sed 's/a/b'", 'sed 3d', 'grep -f list file', 'a sed b'])(
  '%s is not a command',
  (line) => {
    expect(readCommand(line)).toBeNull();
  },
);
