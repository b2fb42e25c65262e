/** Patterns whose fixes are declared to keep the meaning, and what the real tools print for a pattern. */
import fc from 'fast-check';
import { checked } from '../keeping.ts';
import { review } from '../review.ts';
import { finish } from '../../reason/task.ts';
import { parse } from '../../syntax/parse.ts';
import { evidenceOf } from '../../testing/advice.ts';
import { patterns } from '../../testing/arbitraries.ts';
import { quote } from '../../testing/oracles.ts';
import { worded } from '../../testing/words.ts';

const CHOICES = ['(a|)', '(|ab)', '(a|b|)', '(a||b)', '(|a|ab)', '(a|ab)', '(b|ba|bab)', '(b*|)'];
const ATOMS = ['a', 'a', 'b', '.', '\\1', '\\w', '\\S', '\\-', '\\/', '\\<', '(b*)', ...CHOICES];
const STACKS = ['{2}?', '{1,2}?', '{2}{2}', '{2}+', '*{2}'];
const REPEATS = ['', '', '', '', '*', '+', '?', '{2}', '{1,2}', '{,2}', '{2,}', ...STACKS];

export const respellable = fc
  .oneof(
    fc.tuple(
      fc.constantFrom('', '', '(a)', '(a|)', '(|ab)'),
      patterns(ATOMS, ['^', '$', '\\`', ')', '{'], REPEATS),
    ),
    fc.tuple(
      fc.constantFrom('', '^', '(.*)', '(a*)', 'b'),
      fc.constantFrom(...CHOICES),
      fc.constantFrom('', '', '', '*', '+', '?'),
      fc.constantFrom(
        '',
        '$',
        '-',
        '(b*)',
        '(.*)',
        '(b?a)',
        '\\1',
        '(b|)\\1',
        ...STACKS.map((sign) => `b${sign}`),
      ),
    ),
  )
  .map((parts) => parts.join(''));

export const inSyntax = (ere, syntax) => (syntax === 'bre' ? ere.replace(/[(){}|+?]/g, '\\$&') : ere);

/** The fixes that a rule declares to keep the meaning, as they are after the check. */
export function declaredFixes(pattern, settings, subject = '') {
  const parsed = parse(pattern, settings);
  return review(parsed, settings, evidenceOf(subject)).flatMap(({ code, fixes }) =>
    fixes
      .filter(({ keeps }) => keeps)
      .map((fix) => worded({ code, ...finish(checked(fix, parsed, settings)) })),
  );
}

/** A command that prints what `tool` finds in each line of its input: the matches, and the first `count` groups. */
export function printing(tool, pattern, syntax, count) {
  const groups = Array.from({ length: Math.min(count, 9) }, (_, i) => i + 1);
  const each = (command) => `(re=${quote(pattern)}; while IFS= read -r line; do ${command}; done)`;
  const flag = syntax === 'ere' ? '-E' : '';
  switch (tool) {
    case 'grep':
      return `(grep ${flag} -ne ${quote(pattern)}; grep ${flag} -noe ${quote(pattern)} <<<"$input")`;
    case 'sed':
      return `sed ${flag} ${quote(`s#${pattern}#<&${groups.map((group) => `,\\${group}`).join('')}>#g`)}`;
    case 'awk':
      return `RE=${quote(pattern)} gawk '{ print match($0, ENVIRON["RE"], m), m[0]${groups.map((group) => ` "," m[${group}]`).join('')} }'`;
    case 'bash':
      return each(
        `[[ $line =~ $re ]]; echo "$? ${[0, ...groups].map((group) => `\${BASH_REMATCH[${group}]}`)}"`,
      );
  }
}
