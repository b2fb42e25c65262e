import { parse } from 'unbash';
import { expect, test } from 'vitest';
import { word } from '../../message.ts';
import { syntaxFault } from './faults.ts';

test.each([
  ["grep 'a", 'A single quote is not closed.'],
  ['grep "a', 'A double quote is not closed.'],
  ['grep `a', 'A backquote is not closed.'],
  ['grep $(a', '`$(` is not closed.'],
  ['grep ${a', '`${` is not closed.'],
  ['if a; then b', '`fi` is missing.'],
  ['grep a |', 'A command is missing after `|`.'],
  ['grep a >', 'A redirection has no target.'],
  ['( )', 'A block contains no command.'],
  ['grep a )', '`)` is not allowed here.'],
])('the parser’s error for %s has a message', (line, expected) => {
  expect(word(syntaxFault(parse(line).errors[0].message))).toBe(expected);
});
