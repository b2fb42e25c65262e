/** How each system's grep and sed fare with a bare pattern, and a rewrite of it on which all six agree. */
import { msg } from '../../../message.ts';
import type { Settings, Syntax } from '../../../options.ts';
import { parse } from '../../../syntax/parse.ts';
import { differences } from '../../../systems/differences.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import { settingsFor } from '../../../systems/tools.ts';
import { minimalsIn } from '../../../translate/minimal.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import { titleOf } from '../../pipeline/reader.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import { recorded } from '../../pipeline/forms.ts';
import { extensionsIn, portablePatterns } from '../../portable/regexes.ts';
import { type PatternReader, readingCause, rowsOf } from './lines.ts';
import {
  comparedPart,
  type Comparing,
  type Pausing,
  requireAgreement,
  type SystemComparison,
  type SystemRow,
  type SystemVerdict,
  withRewrite,
} from './verdict.ts';

export interface PortablePattern {
  pattern: string;
  syntax: Syntax;
}

/** The longest line that is compared, and all that is with a back reference. The highlights share this worker. */
const ONE_STRETCH = 100_000;

function toolsFor(pattern: string, { syntax, ignoreCase, locale }: Settings): PatternReader[] {
  return SYSTEMS.flatMap((system) =>
    (['grep', 'sed'] as const).map((tool) => ({
      pattern,
      settings: settingsFor(tool, system, { syntax, ignoreCase, locale }),
      title: titleOf(tool, system),
      name: tool,
      system,
      hasGroups: tool === 'sed',
    })),
  );
}

const isLazy = ({ pattern, settings }: PatternReader): boolean =>
  minimalsIn(parse(pattern, settings).root).length > 0;

/** Where a tool only lacks the page's lazy repetition, the words say so, and are the same for all such tools. */
function withLazyCause(verdict: SystemVerdict, page: PatternReader, tool: PatternReader): SystemVerdict {
  const all = differences(page.pattern, page.settings, tool.settings);
  if (all.length === 0 || all.some(({ feature }) => feature !== 'lazy')) return verdict;
  if (verdict.kind === 'refused') return { ...verdict, message: msg`${tool.title} has no lazy repetition.` };
  const cause = msg('In a tool without lazy repetition, a `?` after a repetition means “optional”.');
  return 'cause' in verdict ? { ...verdict, cause } : verdict;
}

/** A tool that does the same with this subject may still read the pattern otherwise than `reference`. */
function* rowsWithLatent(
  reference: PatternReader,
  matcher: Matcher,
  tools: PatternReader[],
  text: string,
): Pausing<SystemRow[]> {
  const rows = yield* rowsOf(reference, matcher, tools, text);
  for (const [at, row] of rows.entries()) {
    const message = row.verdict.kind === 'same' && readingCause(reference, tools[at]);
    if (message) row.verdict = { kind: 'fragile', message };
    if (isLazy(reference)) row.verdict = withLazyCause(row.verdict, reference, tools[at]);
    yield;
  }
  return rows;
}

/** `readers` are the page, and then the tools. */
function* portableOf(
  readers: PatternReader[],
  text: string,
): Pausing<SystemComparison<PortablePattern>['portable']> {
  const [page] = readers;
  // Whoever has a lazy repetition on the page does not mean the "optional" that GNU makes of it.
  const [{ reader: meant, matcher }] = readers
    .filter((reader) => !isLazy(page) || isLazy(reader))
    .flatMap((reader) => {
      const reading = readingOf(reader.pattern, reader.settings);
      return 'matcher' in reading ? [{ reader, matcher: reading.matcher, score: extensionsIn(reader) }] : [];
    })
    .sort((a, b) => b.score - a.score);
  const { syntax, patterns } = portablePatterns([{ ...meant, tools: ['grep', 'sed'] }]);
  const [{ pattern, forms }] = patterns;
  const own = { ...page, pattern, settings: { ...page.settings, syntax } };
  const tools = toolsFor(pattern, own.settings);
  // The rewrite must match what the pattern meant, and then be the same in every tool.
  requireAgreement(yield* rowsOf({ ...meant, hasGroups: false }, matcher, [own], text));
  const reading = readingOf(pattern, own.settings);
  if (!('matcher' in reading)) return null;
  requireAgreement(yield* rowsWithLatent(own, reading.matcher, tools, text));
  const isChanged = forms && (pattern !== page.pattern || syntax !== page.settings.syntax);
  return isChanged ? { rewrite: { pattern, syntax }, keeps: meant.title, forms: recorded(forms) } : null;
}

/** Each line is a subject of its own, as it is to the tools. */
export function* comparePattern(
  pattern: string,
  settings: Settings,
  subject: string,
): Comparing<PortablePattern> {
  const page: PatternReader = {
    pattern,
    settings: { ...settings, lines: false },
    title: 'Leftmost',
    system: 'gnu',
    hasGroups: true,
  };
  const tools = toolsFor(pattern, settings);
  const reading = readingOf(pattern, page.settings);
  const isSlow = 'matcher' in reading && reading.matcher.program.root.needsSearch;
  const { text, triedLines } = comparedPart(subject, isSlow ? ONE_STRETCH : undefined, ONE_STRETCH);
  // No tool's Czech locale is modelled, and to grep a newline parts two patterns.
  const isComparable = 'matcher' in reading && settings.locale !== 'czech' && /^[^\n]+$/.test(pattern);
  const rows = isComparable ? yield* rowsWithLatent(page, reading.matcher, tools, text) : [];
  const names = ['grep', 'sed'];
  const parts = names.map((name) => ({ name, calls: 1 }));
  const coverage = { tried: text ? parts : [], read: text ? [] : parts, skipped: [] };
  return yield* withRewrite(
    { reference: page.title, about: 'matches', tools: names, coverage, rows, triedLines, portable: null },
    portableOf([page, ...tools], text),
  );
}
