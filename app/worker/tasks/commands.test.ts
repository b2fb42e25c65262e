import { expect, it } from 'vitest';
import { rewrite } from './commands.ts';

const { raw } = String;

it.each(['x=a.b; grep "$x" "$x"', 'x=a.b; grep "$x" f; rm "${x%.*}"', 'x=a.b; y=$x; grep "$x" "$y"'])(
  'a change to a value is refused in %s, where the value also names a file',
  (line) => {
    const input = { line, variables: {}, system: 'gnu', regex: 0, change: { pattern: raw`a\.b` } };
    expect(() => rewrite(input)).toThrow(raw`needs the value ${'`'}a\.b`);
  },
);
