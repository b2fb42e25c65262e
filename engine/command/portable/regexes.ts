/** Rewrites the regexes of one call, all in one syntax. */
import type { Message } from '../../message.ts';
import { flavourOf, resolveOptions, type Settings, type Syntax } from '../../options.ts';
import { visitNodes } from '../../syntax/ast.ts';
import { applyEdits, type Edit } from '../../syntax/edits.ts';
import { supportOf } from '../../syntax/features.ts';
import { parse } from '../../syntax/parse.ts';
import { differences } from '../../systems/differences.ts';
import { settingsFor } from '../../systems/tools.ts';
import { type Audience, portablePattern } from '../../translate/portable.ts';
import { SYSTEMS } from '../pipeline/quirks.ts';
import { receivedPattern, settingsOf } from '../pipeline/regexes.ts';
import type { Side } from '../pipeline/tool.ts';
import { type Form, type PatternUser, Unportable } from '../pipeline/forms.ts';

export interface Pattern {
  pattern: string;
  settings: Settings;
}

export interface Written extends Pattern, Audience {
  tools: NonNullable<Audience['tools']>;
}

/** `[ \t]` becomes `[[:blank:]]`, since a real tab cannot be seen, and does not survive a paste into a terminal. */
export function withBlanks(pattern: string, syntax: Syntax): string {
  const edits: Edit[] = [];
  visitNodes(parse(pattern, resolveOptions({ syntax, dialect: 'gnu' })).root, (node) => {
    if (node.type !== 'bracket') return;
    const [space, tab] = [' ', '\t'].map((char) =>
      node.items.find(({ span }) => pattern.slice(...span) === char),
    );
    if (space && tab) edits.push({ span: space.span, text: '[:blank:]' }, { span: tab.span, text: '' });
  });
  return applyEdits(pattern, edits);
}

/** What it takes to write `after` in place of `before`, for tools that read as `readers` do. */
export function patternForms(
  user: PatternUser,
  before: Pattern,
  after: string,
  readers: readonly Settings[],
): [Form, ...Form[]] {
  const { pattern, settings } = before;
  const forms: [Form, ...Form[]] = [`${user} writes ${readers[0].syntax}`];
  if (/\p{Cc}/u.test(after)) forms.push(`${user} writes controlCharacter`);
  for (const reader of readers) {
    for (const { feature } of differences(pattern, settings, { ...reader, syntax: settings.syntax }))
      forms.push(`${user} replaces ${feature}`);
    for (const { feature } of parse(after, reader).uses) forms.push(`${user} writes ${feature}`);
  }
  return forms;
}

/** A pattern as it is to be written. It has no forms if it stays as it is. */
export interface Respelled {
  pattern: string;
  forms: [Form, ...Form[]] | null;
}

/** A pattern that every tool already reads alike stays as it is written. */
function rewritten(written: Written, syntax: Syntax): Respelled | { reason: Message } {
  const { pattern, settings, tools, bothCases } = written;
  const readers = SYSTEMS.flatMap((system) =>
    tools.map((tool) =>
      settingsFor(tool, system, { syntax, ignoreCase: settings.ignoreCase, locale: settings.locale }),
    ),
  );
  const isFine =
    syntax === settings.syntax &&
    !bothCases &&
    readers.every((reader) => differences(pattern, settings, reader).length === 0);
  if (isFine || pattern === '') return { pattern, forms: null };
  const result = portablePattern(pattern, settings, syntax, { tools, bothCases });
  if ('reason' in result) return { reason: result.reason };
  const user = tools.length > 1 ? 'bare' : tools[0];
  const after = withBlanks(result.pattern, syntax);
  const forms = patternForms(user, written, after, readers);
  return { pattern: after, forms: bothCases ? [...forms, `${user} writes bothCases`] : forms };
}

/** They keep their syntax if they can. Throws `Unportable` if neither will do. */
export function portablePatterns(all: readonly Written[]): { syntax: Syntax; patterns: Respelled[] } {
  const syntaxes: Syntax[] = all[0]?.settings.syntax === 'ere' ? ['ere', 'bre'] : ['bre', 'ere'];
  const reasons: Partial<Record<Syntax, Message>> = {};
  for (const syntax of syntaxes) {
    const results = all.map((written) => rewritten(written, syntax));
    const patterns = results.filter((result) => 'pattern' in result);
    if (patterns.length === all.length) return { syntax, patterns };
    reasons[syntax] = results.find((result) => 'reason' in result)!.reason;
  }
  // What stops an ERE tells more, since a BRE lacks alternation in any case.
  throw new Unportable(reasons.ere!);
}

/**
 * How many of a pattern's extensions a tool understands. Whoever writes `\s` or `\d` means the class, so a
 * rewrite follows the tool that understands the most. To read `\x2e` as an operator is not to understand more.
 */
export function extensionsIn({ pattern, settings }: Pattern): number {
  const flavour = flavourOf(settings);
  return parse(pattern, settings).uses.filter(
    ({ feature }) =>
      feature !== 'escapedOperator' && ['has', 'minimal'].includes(supportOf(feature, flavour)),
  ).length;
}

export function writtenIn({ call, system, invocation }: Side): Written[] {
  return call.regexes.map((regex) => ({
    tools: [regex.tool as Written['tools'][number]],
    pattern: receivedPattern(regex),
    settings: settingsOf(regex, system, invocation.bytes),
  }));
}
