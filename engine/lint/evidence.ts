/**
 * What a change of pattern or options would do to the user's subject and tests. Only the beginning of a large
 * subject is read, so that the cost of advice does not grow with it.
 */
import { Program } from '../automata/program.ts';
import { withinLimits } from '../error.ts';
import type { Part } from '../match/parts.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import type { ExecOptions, Settings } from '../options.ts';
import { sameSpan, type Span } from '../span.ts';
import { parse } from '../syntax/parse.ts';
import { toolGroups } from '../systems/engines.ts';
import { lineAround, splitsPair } from '../text.ts';

const EVIDENCE_LIMITS = { characters: 50_000, lines: 1_000, tests: 200, groupedMatches: 2_000 };
const LONGEST_EXAMPLE = 120;

export type MatchSettings = Settings & ExecOptions;

export interface Test {
  text: string;
  passes: (program: Program, flags: ExecOptions) => boolean;
}

/** Some lines or tests, and the first of them. */
export interface Lines {
  count: number;
  example: string;
}

export interface Effect {
  /** How many lines would have a match. */
  matching: number;
  gained: Lines | null;
  lost: Lines | null;
  /** Lines that match either way, but not alike. The first difference is in `group`; null is no text. */
  changed: { count: number; group: number; before: string | null; after: string | null } | null;
  mended: Lines | null;
  broken: Lines | null;
  /** How much was read, when that is not all of the subject or of the tests. */
  partOnly: { lines?: number; characters?: number; tests?: number } | null;
}

type Change = { pattern?: string; options?: Partial<MatchSettings>; groups?: number[] };

interface Outcome {
  runner: Runner | null;
  /** The matches, by the start of the line on which they begin. */
  lines: Map<number, Part[]>;
  verdicts: boolean[];
}

/** Whole lines, unless the first alone is too long. */
function beginningOf(subject: string): { text: string; lines: number } {
  const { characters } = EVIDENCE_LIMITS;
  const head = subject.slice(0, characters - Number(splitsPair(subject, characters)));
  let [end, lines] = [0, 0];
  for (let next; lines < EVIDENCE_LIMITS.lines && (next = head.indexOf('\n', end) + 1); lines++) end = next;
  const isAll = head.length === subject.length && lines < EVIDENCE_LIMITS.lines;
  return { text: isAll || lines === 0 ? head : head.slice(0, end), lines };
}

function linesOf(texts: string[]): Lines | null {
  return texts.length > 0 ? { count: texts.length, example: texts[0].slice(0, LONGEST_EXAMPLE) } : null;
}

export class Evidence {
  private readonly text: string;
  private readonly tests: Test[];
  private readonly partOnly: Effect['partOnly'];
  private readonly outcomes = new Map<string, Outcome>();
  /** Once one search has met a limit, the others would too, and as slowly. */
  private gaveUp = false;

  constructor(subject: string, tests: Test[] = []) {
    const { text, lines } = beginningOf(subject);
    this.text = text;
    this.tests = tests.slice(0, EVIDENCE_LIMITS.tests);
    const part = {
      ...(text.length < subject.length && (lines > 0 ? { lines } : { characters: text.length })),
      ...(this.tests.length < tests.length && { tests: this.tests.length }),
    };
    this.partOnly = Object.keys(part).length > 0 ? part : null;
  }

  get isEmpty(): boolean {
    return this.text === '' && this.tests.length === 0;
  }

  get hasTests(): boolean {
    return this.tests.length > 0;
  }

  holds(wanted: string | RegExp): boolean {
    return [this.text, ...this.tests.map(({ text }) => text)].some((text) =>
      typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text),
    );
  }

  matches(pattern: string, settings: MatchSettings): boolean {
    return this.unlessRefused(() => this.outcomeOf(pattern, settings).lines.size > 0) ?? false;
  }

  /**
   * Groups are compared up to `lastGroup`, each with the one that the change gives as its new number. A pattern with
   * an error matches nothing. Null past a limit.
   */
  effect(pattern: string, settings: MatchSettings, change: Change, lastGroup = Infinity): Effect | null {
    return this.unlessRefused(() => {
      const was = this.outcomeOf(pattern, settings);
      const now = this.outcomeOf(change.pattern ?? pattern, { ...settings, ...change.options });
      const only = (one: Outcome, other: Outcome): Lines | null =>
        linesOf(
          [...one.lines.keys()]
            .filter((start) => !other.lines.has(start))
            .map((start) => this.text.slice(...lineAround(this.text, start))),
        );
      const passOnly = (one: Outcome, other: Outcome): Lines | null =>
        linesOf(this.tests.filter((_, i) => one.verdicts[i] && !other.verdicts[i]).map(({ text }) => text));
      return {
        matching: now.lines.size,
        gained: only(now, was),
        lost: only(was, now),
        changed: this.changes(was, now, lastGroup, change.groups ?? []),
        mended: passOnly(now, was),
        broken: passOnly(was, now),
        partOnly: this.partOnly,
      };
    });
  }

  private unlessRefused<T>(compute: () => T): T | null {
    const result = this.gaveUp ? null : withinLimits(compute);
    this.gaveUp = result === null;
    return result;
  }

  private outcomeOf(pattern: string, settings: MatchSettings): Outcome {
    const key = JSON.stringify([pattern, settings]);
    if (!this.outcomes.has(key)) this.outcomes.set(key, this.run(pattern, settings));
    return this.outcomes.get(key)!;
  }

  private run(pattern: string, settings: MatchSettings): Outcome {
    const { text } = this;
    const lines = new Map<number, Part[]>();
    const parsed = parse(pattern, settings);
    if (parsed.faults.length > 0) return { runner: null, lines, verdicts: [] };

    const program = new Program(parsed, settings);
    const flags = settings.lines ? {} : { notBol: settings.notBol, notEol: settings.notEol };
    const isCut = this.partOnly?.characters !== undefined;
    const runner = new Runner(program, text, isCut ? { ...flags, notEol: true } : flags);
    const scanner = new Scanner(runner);
    let line: Span = [0, -1];
    for (let match; text !== '' && (match = scanner.next());) {
      if (match.start > line[1]) lines.set((line = lineAround(text, match.start))[0], []);
      lines.get(line[0])!.push(match);
    }
    return { runner, lines, verdicts: this.tests.map((test) => test.passes(program, flags)) };
  }

  /** An unset group is like an empty one, as in a replacement. */
  private changes(was: Outcome, now: Outcome, lastGroup: number, groups: number[]): Effect['changed'] {
    const textOf = (span: Span | null | undefined): string | null =>
      span ? this.text.slice(span[0], Math.min(span[1], span[0] + LONGEST_EXAMPLE)) : null;
    const filled = (span: Span | null): Span | null => (span && span[0] < span[1] ? span : null);
    const groupCount = Math.min(
      lastGroup,
      was.runner?.program.groupCount ?? 0,
      now.runner?.program.groupCount ?? 0,
    );
    let budget = EVIDENCE_LIMITS.groupedMatches;

    const differenceOf = (olds: Part[], news: Part[]): Effect['changed'] => {
      const spanOf = (part?: Part): Span | null => (part ? [part.start, part.end] : null);
      for (let i = 0; i < Math.max(olds.length, news.length); i++) {
        const [before, after] = [spanOf(olds[i]), spanOf(news[i])];
        if (!sameSpan(before, after))
          return { count: 0, group: 0, before: textOf(before), after: textOf(after) };
        // Every line's first match has its groups compared, and later ones while the budget lasts.
        if (groupCount === 0 || (i > 0 && budget-- <= 0)) continue;
        const [old, moved] = [toolGroups(was.runner!, olds[i]), toolGroups(now.runner!, news[i])];
        const fresh = old.map((_, group) => moved[groups[group] ?? group] ?? null);
        const group = old.findIndex(
          (span, g) => g <= groupCount && !sameSpan(filled(span), filled(fresh[g])),
        );
        if (group > 0) return { count: 0, group, before: textOf(old[group]), after: textOf(fresh[group]) };
      }
      return null;
    };

    let first: Effect['changed'] = null;
    for (const [start, olds] of was.lines) {
      const news = now.lines.get(start);
      const difference = news && differenceOf(olds, news);
      if (difference) (first ??= difference).count++;
    }
    return first;
  }
}
