/**
 * The files that hold a tool's patterns or script, as in `grep -f rules`. The user gives the text of each, which is kept
 * among the variables. It takes the place of the file's name in the arguments, as if `"$(cat rules)"` stood there, so
 * places, fixes and traced characters work as they do for any other argument.
 */
import type { Span } from '../../span.ts';
import type { Invocation } from '../pipeline/call.ts';
import type { Place } from '../pipeline/problem.ts';
import { type Char, textOf } from '../shell/traced.ts';
import { type Argument, spanOf, unsetIn } from '../shell/words.ts';
import type { CommandText } from '../shell/writing.ts';

/** No variable's name begins with `<`. */
const keyOf = (label: string): string => `<${label.replaceAll('=', '%3D')}`;

function withText(argument: Argument, from: number, variables: CommandText['variables']): Argument {
  const { word } = argument;
  const isKnown = !unsetIn(argument.chars);
  const label = isKnown ? argument.text.slice(from) : textOf(word.source).slice(from).replaceAll('"', '');
  const name = keyOf(label);
  const span: Span = spanOf(word.source);
  // Without any text, `-fNAME` would take the next argument as its value.
  const own = (variables[name] || '\n').split('').map((text, at): Char => ({
    text,
    span,
    quoting: [],
    given: { name, label, span, isSet: true, within: [at, at + 1] },
  }));
  const chars = [...argument.chars.slice(0, from), ...own];
  return {
    text: textOf(chars),
    chars,
    word: { ...word, chars, bare: new Set(), loose: new Set(), hasExpansions: true },
    file: { name, label, named: argument },
  };
}

/** Puts the texts into `args`, at the `places` of their names. */
export function openTextFiles(
  args: Argument[],
  places: readonly Place[],
  variables: CommandText['variables'],
): Invocation['textFiles'] {
  return Object.fromEntries(
    places.map(({ argument: at, span }) => {
      args[at] = withText(args[at], span[0], variables);
      const { name, label } = args[at].file!;
      return [at, { label, state: variables[name] ? 'given' : name in variables ? 'empty' : 'missing' }];
    }),
  );
}
