/** The right side of `[[ … =~ … ]]`, where whatever is quoted is literal. The rules are those of bash 5.2. */
import { msg } from '../../message.ts';
import { SPECIAL } from '../../syntax/spell.ts';
import { settingsFor, type System, type ToolOptions } from '../../systems/tools.ts';
import { BRACKET, plainRegex, usage, type WrittenRegex } from '../pipeline/written.ts';
import type { RegexTest } from '../shell/script.ts';
import { type Char, textOf } from '../shell/traced.ts';

export function regexOfTest(
  { right, ignoreCase }: RegexTest,
  system: System,
  options: ToolOptions,
): WrittenRegex {
  const { bare, loose } = right.word;
  const isActive = (char: Char): boolean => bare.has(char) || loose.has(char);
  const bracket = new RegExp(BRACKET, 'sy');
  const chars: Char[] = [];
  let bracketEnd = 0;
  right.chars.forEach((char, at) => {
    bracket.lastIndex = at;
    const isEscaped = chars.at(-1)?.text === '\\' && at > 0 && isActive(right.chars[at - 1]);
    if (at >= bracketEnd && isActive(char) && !isEscaped && bracket.test(right.text))
      bracketEnd = bracket.lastIndex;
    const isTyped = bare.has(char) || (char.quoting[0] === 'escaped' && !char.via);
    const placed: Char = isTyped ? { ...char, quoting: ['regex', ...char.quoting.slice(1)] } : char;
    // In a bracket expression, bash only drops the quotes.
    if (at >= bracketEnd && !isActive(char) && SPECIAL.ere.includes(char.text))
      chars.push({ ...placed, text: '\\' });
    chars.push(placed);
  });
  const argument = { ...right, text: textOf(chars), chars };
  return {
    ...plainRegex('bash', argument, settingsFor('bash', system, { ...options, ignoreCase })),
    remark: usage(msg('bash finds only the first match. It stores the groups in `BASH_REMATCH`.')),
  };
}
