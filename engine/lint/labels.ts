/** Puts a fix's label together. It names every option that the fix sets, and claims no more than the fix does. */
import { list, type Message, msg } from '../message.ts';
import { DIALECT_NAMES, type Settings } from '../options.ts';
import { supportOf } from '../syntax/features.ts';
import { parse } from '../syntax/parse.ts';
import type { Context } from './context.ts';

/** A change of an option: in the middle of a longer label, at its end, and as a label of its own if it can be one. */
type Change = [middle: (start: Message) => Message, last: (start: Message) => Message, alone?: Message];

/** No fix sets the options in any other way. */
function changesFor({ syntax, dialect, locale, ignoreCase, lines, newline }: Partial<Settings>): Change[] {
  const names = [dialect && DIALECT_NAMES[dialect], syntax?.toUpperCase()].filter(Boolean).join(' ');
  const changes: (Change | false | undefined)[] = [
    names !== '' && [
      (start) => msg`${start}, switch to ${names}`,
      (start) => msg`${start} and switch to ${names}`,
      msg`Switch to ${names}`,
    ],
    locale === 'unicode' && [
      (start) => msg`${start}, use the Unicode locale`,
      (start) => msg`${start} and use the Unicode locale`,
      msg('Use the Unicode locale'),
    ],
    ignoreCase && [
      (start) => msg`${start}, ignore case`,
      (start) => msg`${start} and ignore case`,
      msg('Ignore case'),
    ],
    ignoreCase === false && [
      (start) => msg`${start}, stop ignoring case`,
      (start) => msg`${start} and stop ignoring case`,
    ],
    lines && [
      (start) => msg`${start}, match line by line`,
      (start) => msg`${start} and match line by line`,
      msg('Match line by line'),
    ],
    lines === false && [
      (start) => msg`${start}, match the whole text`,
      (start) => msg`${start} and match the whole text`,
      msg('Match the whole text'),
    ],
    newline && [(start) => msg`${start}, turn newline on`, (start) => msg`${start} and turn newline on`],
    newline === false && [
      (start) => msg`${start}, turn newline off`,
      (start) => msg`${start} and turn newline off`,
    ],
  ];
  return changes.filter((change) => !!change);
}

/** `action` is what happens to the pattern, and is undefined if only options change. */
export function labelOf(
  action: Message | undefined,
  options: Partial<Settings> = {},
  { mendsMore = false, caveats = [] as Message[] } = {},
): Message {
  const changes = changesFor(options);
  let label = action ?? changes.shift()![2]!;
  for (const [index, [middle, last]] of changes.entries())
    label = mendsMore || index < changes.length - 1 ? middle(label) : last(label);
  if (mendsMore) label = msg`${label}, and fix the rest`;
  return caveats.length > 0 ? msg`${label} (${list(caveats, 'semicolon')})` : label;
}

/** Whether the POSIX dialect reads the pattern as its own dialect or tool does. */
function isPosix(context: Context): boolean {
  const { faults } = parse(context.pattern, { ...context.settings, dialect: 'posix', flavour: undefined });
  return (
    faults.length === 0 &&
    context.parsed.uses.every(
      ({ feature }) => context.has(feature) === (supportOf(feature, 'posix') === 'has'),
    )
  );
}

/** Names a translation that has left nothing foreign in `result`. */
export function translationLabel(result: Context, { syntax, dialect }: Partial<Settings> = {}): Message {
  if (syntax || dialect) return msg('Rewrite');
  if (isPosix(result)) return msg('Rewrite for POSIX');
  if (result.settings.flavour) return msg('Rewrite for this tool');
  return result.gnu ? msg('Rewrite for GNU') : msg('Rewrite for POSIX 2024');
}

/** Perl's spellings that no rule has touched, since they mean something else here that may be meant. */
export function misreadings(result: Context): Message[] {
  const plain = result.basic && result.all('char').find((node) => /^[(|+?{]$/.test(result.source(node)));
  const code =
    result.has('escapedOperator') && result.parsed.uses.find(({ feature }) => feature === 'escapedOperator');
  return [
    plain ? msg`\`${plain.char}\` stays plain text` : [],
    code ? msg`\`${result.source(code)}\` is an operator here` : [],
  ].flat();
}
