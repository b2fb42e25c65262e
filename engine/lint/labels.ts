/** Puts a fix's label together. It names every option that the fix sets, and claims no more than the fix does. */
import { list, type Message, msg } from '../message.ts';
import { DIALECT_NAMES, type Settings } from '../options.ts';
import { supportOf } from '../syntax/features.ts';
import { parse } from '../syntax/parse.ts';
import type { Context } from './context.ts';

/** A change of an option, as it begins a label and as it follows another clause, if it does both. */
type Clause = [opening: Message, later: Message] | [later: Message];

/** No fix sets the options in any other way. */
function clausesFor({ syntax, dialect, locale, ignoreCase, lines, newline }: Partial<Settings>): Clause[] {
  const names = [dialect && DIALECT_NAMES[dialect], syntax?.toUpperCase()].filter(Boolean).join(' ');
  const clauses: (Clause | false | undefined)[] = [
    names !== '' && [msg`Switch to ${names}`, msg`switch to ${names}`],
    locale === 'unicode' && [msg('Use the Unicode locale'), msg('use the Unicode locale')],
    ignoreCase && [msg('Ignore case'), msg('ignore case')],
    ignoreCase === false && [msg('stop ignoring case')],
    lines && [msg('Match line by line'), msg('match line by line')],
    lines === false && [msg('Match the whole text'), msg('match the whole text')],
    newline && [msg('turn newline on')],
    newline === false && [msg('turn newline off')],
  ];
  return clauses.filter((clause) => !!clause);
}

/** `action` is what happens to the pattern, and is undefined if only options change. */
export function labelOf(
  action: Message | undefined,
  options: Partial<Settings> = {},
  { mendsMore = false, caveats = [] as Message[] } = {},
): Message {
  const changes = clausesFor(options);
  const clauses = [action ?? changes.shift()![0], ...changes.map((clause) => clause.at(-1)!)];
  const whole = clauses.length > 1 ? msg`${list(clauses)}` : clauses[0];
  const label = mendsMore ? msg`${list(clauses, 'comma')}, and mend the rest` : whole;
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
  if (syntax || dialect) return msg('Rewrite it all');
  if (isPosix(result)) return msg('Rewrite it all for POSIX');
  if (result.settings.flavour) return msg('Rewrite it all for this tool');
  return result.gnu ? msg('Rewrite it all for GNU') : msg('Rewrite it all for POSIX 2024');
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
