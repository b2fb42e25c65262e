/** The functions, variables and syntax that not every awk has. It works on tokens, so a program need not parse. */
import type { Severity } from '../../../lint/finding.ts';
import { type List, type Message, msg } from '../../../message.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import { type Hazard, type HazardFix, type Reading, titlesOf } from '../../pipeline/hazard.ts';
import type { Place, ProblemCode } from '../../pipeline/problem.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';
import { VARIABLES } from './causes.ts';
import { argumentAt } from './found.ts';
import { AwkDialect, type AwkQuirks } from './quirks.ts';
import { type AwkToken, tokenize } from './syntax/lexer.ts';

interface Need {
  code: ProblemCode;
  severity: Severity;
  has(quirks: AwkQuirks): boolean;
  message(who: List): Message;
}

/** The index of the argument that only gawk's function takes. */
const EXTRA_ARGUMENT: Record<string, number | undefined> = { match: 2, split: 3 };

const inGawk = ({ hasExtensions }: AwkQuirks): boolean => hasExtensions;

function variableNeed(name: string): Need | null {
  if (!Object.hasOwn(VARIABLES, name)) return null;
  return {
    code: 'awk-extension',
    severity: 'warning',
    has: (quirks) => Boolean(quirks[VARIABLES[name]]),
    message: (who) => msg`\`${name}\` is an ordinary variable in ${who}, with no special meaning.`,
  };
}

function nulNeed(string: string): Need | null {
  if (!/(?<!\\)(\\\\)*\\(000|00?(?![0-7]))/.test(string)) return null;
  return {
    code: 'awk-extension',
    severity: 'warning',
    has: ({ endsAtNul }) => !endsAtNul,
    message: (who) => msg`In ${who}, a string ends at a NUL, so \`\\0\` and the text after it are lost.`,
  };
}

function needAt(tokens: readonly AwkToken[], at: number): Need | null {
  const { kind, text } = tokens[at];
  const syntax = (
    has: Need['has'],
    message = (who: List) => msg`\`${text}\` does not work in ${who}.`,
  ): Need => ({
    code: 'awk-extension',
    severity: 'error',
    has,
    message,
  });
  if (kind === 'name') return variableNeed(text);
  if (kind === 'string') return nulNeed(text);
  if (kind === 'keyword')
    return /^(case|default)$/.test(text) ? null : syntax(({ keywords }) => keywords.has(text));
  if (kind === 'symbol') {
    if (text.startsWith('**'))
      return syntax(
        ({ hasDoubleStar }) => hasDoubleStar,
        (who) => msg`\`**\` does not work in ${who}. \`^\` works in every awk.`,
      );
    if (text === '[' && tokens[at - 1]?.text === ']')
      return syntax(
        inGawk,
        (who) => msg`An array of arrays does not work in ${who}. \`a[i, j]\` works in every awk.`,
      );
    return text === '|&' || text === '@' ? syntax(inGawk) : null;
  }
  if (kind !== 'builtin' || /^func/.test(tokens[at - 1]?.text)) return null;
  const extra = EXTRA_ARGUMENT[text];
  const isCalled = tokens[at + 1].text === '(';
  if (extra && isCalled && argumentAt(tokens, at + 1, extra).length > 0)
    return syntax(inGawk, (who) => msg`The last array argument of this \`${text}\` does not work in ${who}.`);
  return {
    code: 'awk-function',
    severity: 'error',
    has: ({ functions }) => !isCalled || functions.has(text),
    message: (who) => msg`The function \`${text}\` does not exist in ${who}.`,
  };
}

export function awkHazards(
  meant: Reading,
  others: readonly Reading[],
  { nameArgument }: ShellProgram,
): Hazard[] {
  const quirksOf = ({ invocation, system }: Reading): AwkQuirks =>
    new AwkDialect(invocation.name, system).quirks;
  const { call, invocation } = meant;
  const { options = [] } = call.given ?? {};
  const needs: [Place, Need | null][] = options.flatMap(({ key, value }): typeof needs => {
    const nul = /^[vF]$/.test(key) && nulNeed(value!.text);
    if (nul) return [[placeOf(value!), nul]];
    const name = key === 'v' && value!.text.split('=')[0];
    return name
      ? [[{ ...placeOf(value!), span: [value!.span[0], value!.span[0] + name.length] }, variableNeed(name)]]
      : [];
  });
  for (const argument of call.scripts ?? []) {
    const text = invocation.args[argument];
    const source = options.find(({ value }) => value?.argument === argument)?.value;
    const tokens = tokenize(source ?? { text, argument, span: [0, text.length] }, quirksOf(meant));
    tokens.forEach((token, at) => needs.push([placeOf(token), needAt(tokens, at)]));
  }
  const useGawk: HazardFix = {
    label: msg`Use gawk (it must be installed)`,
    edits: [{ argument: -1, span: [0, nameArgument.text.length], text: 'gawk' }],
    forms: null,
  };
  return needs.flatMap(([place, need]): Hazard[] => {
    const readers = need?.has(quirksOf(meant)) ? others.filter((other) => !need.has(quirksOf(other))) : [];
    if (!need || readers.length === 0) return [];
    const { code, severity, message } = need;
    return [{ code, severity, place, readers, message: message(titlesOf(readers)), fixes: () => [useGawk] }];
  });
}
