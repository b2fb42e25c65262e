/** A call of C's `regcomp`, whose string and flags say exactly which pattern the library gets. */
import { msg, sentences } from '../message.ts';
import type { Context } from './context.ts';
import { changedOptions, unescaped, type Wrapper } from './wrapper.ts';

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//[^\n]*\n|\\\n)*`;
const LITERAL = String.raw`(?:u8)?(?:R"(?<mark>\w*)\((?<raw>(?:(?!\)\k<mark>").)*)\)\k<mark>"|"(?<plain>(?:\\.|[^"\\\n])*)")`;
const CALL = new RegExp(String.raw`\bregcomp\s*\([^,"]{1,80},${GAP}`);
const FLAGS = new RegExp(String.raw`^${GAP},((?:[^()";]|\([^()";]*\))+)\)`);
const KNOWN_FLAG = /^(0|REG_(EXTENDED|BASIC|ICASE|NEWLINE|NOSUB))$/;

/** The string literals at the start of `code`, which C joins, and the code after them. */
function literalsIn(code: string): { literals: { raw?: string; plain?: string }[]; rest: string } {
  const found = [...code.matchAll(new RegExp(GAP + LITERAL, 'gys'))];
  const length = found.reduce((sum, [text]) => sum + text.length, 0);
  return { literals: found.map(({ groups }) => groups!), rest: code.slice(length) };
}

export function readRegcomp({ pattern, settings }: Context): Wrapper | null {
  const call = CALL.exec(pattern);
  if (!call) return null;
  const after = pattern.slice(call.index + call[0].length);
  let { literals, rest } = literalsIn(after);
  const [name] = (literals.length === 0 && /^\w+/.exec(after)) || [];
  if (name) {
    rest = after.slice(name.length);
    const before = pattern.slice(0, call.index);
    const set = [
      ...before.matchAll(RegExp(String.raw`#define +${name}\b|\b${name}(?:\[\d*\])?\s*=`, 'g')),
    ].at(-1);
    const value = set && literalsIn(before.slice(set.index + set[0].length));
    if (value && /^[ \t]*(;|\r?\n|\/[*/])/.test(value.rest)) literals = value.literals;
  }

  const lead = msg('This is a call to `regcomp` in C, and only its string is a pattern.');
  const [, given] = FLAGS.exec(rest) ?? [];
  const parts = literals.map(
    ({ raw, plain }) => raw ?? unescaped(plain!.replace(/\\\r?\n/g, ''), 'abefnrtv', 8),
  );
  if (given === undefined || parts.length === 0 || parts.includes(null)) {
    if (!/\bREG_[A-Z]+\b/.test(after) && given === undefined) return null;
    const advice = msg('Leftmost cannot read the whole string from this code. Paste the pattern itself.');
    return { message: sentences(lead, advice), isSure: true, readings: [] };
  }

  const [body] = parts.join('').split('\0');
  const flags = given.replace(/\/\*.*?\*\/|\/\/.*|[\s()]/g, '').split(/[|+]/);
  const unknown = flags.find((flag) => !KNOWN_FLAG.test(flag));
  // A flag that is not named may still be in a variable.
  const isSet = (flag: string): boolean | undefined => flags.includes(flag) || (unknown ? undefined : false);
  const isExtended = isSet('REG_EXTENDED');
  const options = changedOptions(settings, {
    syntax: isExtended === undefined ? undefined : isExtended ? 'ere' : 'bre',
    ignoreCase: isSet('REG_ICASE'),
    newline: isSet('REG_NEWLINE'),
    lines: /\n/.test(body.replace(/\[\^[^\]]*\]/g, '')) ? false : undefined,
  });
  const escapes = literals.flatMap(({ plain = '' }) => plain.match(/\\[0-7]{2,3}|\\./gs) ?? []);
  const slip = escapes.find((escape) => /^\\[^\\"'?aefnrtvxuU0\r\n]$/.test(escape));
  const message = sentences(
    lead,
    isExtended === false && msg('Without `REG_EXTENDED`, the pattern is a BRE.'),
    unknown !== undefined && msg`Leftmost cannot tell which flags \`${unknown}\` sets.`,
    slip !== undefined &&
      msg`The C compiler reads the \`${slip}\` in the string, so \`regcomp\` never receives that backslash. In C, write \`\\${slip}\`.`,
  );
  return {
    message,
    isSure: true,
    readings: [{ body, options, language: 'posix', label: msg('Keep only the pattern') }],
  };
}
