import { expect, test } from 'vitest';
import { word } from '../../message.ts';
import { readCommand } from '../line/read.ts';
import { SYSTEMS } from '../pipeline/quirks.ts';
import { FILTERS } from './filters/index.ts';
import { grep } from './grep/index.ts';
import { sed } from './sed/index.ts';
import { SED_ON } from './sed/quirks.ts';

/** Missing where xargs takes the last word for its command. */
const callOf = (line, system = 'gnu') => readCommand({ line, variables: {} }, system).calls[0];

function termsOf(line, system) {
  const { call, invocation } = callOf(line, system) ?? { call: { terms: [] } };
  return call.terms.map(({ key, argument, span }) => [key, invocation.args[argument].slice(...span)]);
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];

test.each([grep, sed, ...FILTERS].map((tool) => [tool.name, tool.manual]))(
  '%s has one sentence on itself, and on each letter that a system takes',
  (name, manual) => {
    const keys = SYSTEMS.flatMap((system) =>
      LETTERS.flatMap((letter) => termsOf(`${name} -${letter} ''`, system).map(([key]) => key)),
    );
    expect([name, ...keys].filter((key) => !manual[key])).toEqual([]);
    expect(Object.values(manual).filter((message) => !/^[A-Z].*\.$/.test(word(message)))).toEqual([]);
  },
);

test('sed has one on each command and each flag', () => {
  const flags = LETTERS.filter((letter) => SED_ON.gnu.flags.test(letter) && !/\d/.test(letter));
  const keys = [...SED_ON.gnu.commands.replace('#', ''), ...flags.map((flag) => `s///${flag}`)];
  expect(keys.filter((key) => !sed.manual[key])).toEqual([]);
});

test('sed reports the places of its options, commands and flags', () => {
  expect(
    termsOf(`sed --quiet -e '/!/ ! {s/g/p/12gp;}' -eg`)
      .map((term) => term.join(' '))
      .join(', '),
  ).toBe('-n --quiet, -e -e, -e -e, ! !, { {, s s, s///2 12, s///g g, s///p p, } }, g g');
});
