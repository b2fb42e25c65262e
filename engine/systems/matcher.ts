/** Runs a pattern as a real tool does: with its syntax, its classes and its submatches. */
import { Program } from '../automata/program.ts';
import { orRefusal, RegexError } from '../error.ts';
import type { Part } from '../match/parts.ts';
import { glance } from '../match/prefilter.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { type Message, msg } from '../message.ts';
import { type ExecOptions, flavourOf, type Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { supportOf, type Use } from '../syntax/features.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { codePointName } from '../text.ts';
import { type Doubt, matchDoubter, patternDoubt, riskyCharacters } from './doubts.ts';
import { toolGroups } from './engines.ts';
import { groupDoubter } from './groupDoubts.ts';
import { readingInWords } from './words.ts';

interface Refusal {
  error: Message;
  code: string;
  span: Span;
}

/** What a tool makes of a pattern: it runs it, it refuses it, or we cannot tell. */
export type ToolCompilation = { parsed: Parsed } & ({ matcher: Matcher } | Refusal | Doubt);

const NO_OPTIONS: ExecOptions = {};

export class ToolMatch {
  readonly start: number;
  readonly end: number;
  private settled: (Span | null)[] | null = null;

  constructor(
    private readonly matcher: Matcher,
    readonly runner: Runner,
    readonly part: Part,
  ) {
    this.start = part.start;
    this.end = part.end;
  }

  /** As the tool's library sets them. Computed on first read. */
  get groups(): readonly (Span | null)[] {
    return (this.settled ??= toolGroups(this.runner, this.part));
  }

  /** Why the tool's groups may be others, or null. The whole match is not in doubt. */
  get doubt(): Message | null {
    return this.matcher.groupDoubt(this.runner, this.part);
  }
}

/** Its methods throw a `RegexError` with the code `ESPACE` past a limit. */
export class Matcher {
  readonly groupCount: number;
  readonly groupDoubt: (runner: Runner, match: Part) => Message | null;
  /** What finds the text for `grep -o`. GNU grep has a second parser for that, which reads `{a` as `a`. */
  readonly locator: Matcher;
  private readonly risks: ReturnType<typeof riskyCharacters>;
  private readonly matchDoubt: ReturnType<typeof matchDoubter>;

  constructor(
    readonly program: Program,
    locator?: Matcher,
  ) {
    this.groupCount = program.groupCount;
    this.groupDoubt = groupDoubter(program);
    this.risks = riskyCharacters(program);
    this.matchDoubt = matchDoubter(program);
    this.locator = locator ?? this;
  }

  /** Null where a glance shows that there is no match. */
  scanner(text: string, options: ExecOptions = NO_OPTIONS): Scanner | null {
    if (!options.from && glance(this.program, text) === false) return null;
    return new Scanner(new Runner(this.program, text, options), options.from);
  }

  test(text: string): boolean {
    const { program } = this;
    return glance(program, text) ?? new Scanner(new Runner(program, text, NO_OPTIONS)).next() !== null;
  }

  exec(text: string, options?: ExecOptions): ToolMatch | null {
    const scanner = this.scanner(text, options);
    const part = scanner && scanner.next();
    return part && new ToolMatch(this, scanner.runner, part);
  }

  /** All matches, as GNU `sed s///g` finds them. */
  *matchAll(text: string, options?: ExecOptions): Generator<ToolMatch> {
    const scanner = this.scanner(text, options);
    for (let part; scanner && (part = scanner.next());) yield new ToolMatch(this, scanner.runner, part);
  }

  /** Why the tool may find other matches in `text`, or null. Without `needsSpans`, only whether it finds one counts. */
  doubtAbout(text: string, needsSpans = true): Message | null {
    if (this.risks.length === 0 && !this.matchDoubt) return null;
    for (const [characters, why] of this.risks) {
      const code = characters.exec(text)?.[0].codePointAt(0);
      if (code === undefined) continue;
      const name = codePointName(code);
      const char = String.fromCodePoint(code);
      const isVisible = /[^\p{C}\p{Z}\p{M}]/u.test(char);
      return why(isVisible ? msg`“${char}” (${name})` : name);
    }
    if (!needsSpans && this.program.root.holdsMinimal) return null;
    for (const { runner, part } of this.matchDoubt ? this.matchAll(text) : []) {
      const doubt = this.matchDoubt!(runner, part);
      if (doubt) return doubt;
    }
    return null;
  }
}

/** The first fault or construct of unknown effect, whichever comes first. */
function obstacle(parsed: Parsed, settings: Settings): Refusal | Doubt | null {
  const { pattern, faults, uses } = parsed;
  const [fault] = faults;
  const flavour = flavourOf(settings);
  // GNU grep's own parser has no trouble with an escaped small letter.
  const isSpared = (feature: Use['feature']): boolean =>
    feature === 'escapedSmall' && flavour === 'gnu-grep' && !needsBothParsers(parsed);
  const use = uses.find(({ feature }) => supportOf(feature, flavour) === 'unknown' && !isSpared(feature));
  if (use && !(fault && (fault.span[0] < use.span[0] || use.feature === 'looseBackref')))
    return { unknown: readingInWords(use.feature, flavour, pattern.slice(...use.span)), span: use.span };
  return fault && fault.code !== 'ESPACE'
    ? { error: fault.message, code: fault.code, span: fault.span }
    : null;
}

/** A construct that the two parsers of GNU grep read differently. */
function disputed({ pattern, uses }: Parsed): Use | undefined {
  return uses.find(
    ({ feature, span }) =>
      feature === 'repeatedAnchor' || (/^stray(Brace|Repeat)/.test(feature) && pattern[span[0]] === '{'),
  );
}

/** Whether GNU grep, in a UTF-8 locale, asks both its parsers which lines match. */
function needsBothParsers({ uses, tokens, pattern }: Parsed): boolean {
  return (
    uses.some(({ feature }) => /word/i.test(feature)) ||
    tokens.some(({ kind, span }) => /backref|class|range/.test(kind) || pattern.startsWith('[^', span[0]))
  );
}

export function compileFor(pattern: string, settings: Settings): ToolCompilation {
  const parsed = parse(pattern, settings);
  const dispute = settings.flavour === 'gnu-grep' && disputed(parsed);
  const second = dispute ? compileFor(pattern, { ...settings, flavour: 'gnu-lenient' }) : undefined;
  if (second && !('matcher' in second)) return { ...second, parsed };
  const stop = obstacle(parsed, settings);
  if (dispute && (stop || needsBothParsers(parsed))) {
    const text = pattern.slice(...dispute.span);
    const unknown = msg`GNU grep reads this \`${text}\` in two ways at once. For the character itself, write \`[${text[0]}]\`.`;
    return { parsed, unknown, span: dispute.span };
  }
  if (stop) return { parsed, ...stop };
  const program = orRefusal(() => new Program(parsed, settings));
  // The limit is ours, and says nothing of the tool.
  if (program instanceof RegexError) return { parsed, unknown: program.reason, span: program.span };
  return { parsed, ...(patternDoubt(program) ?? { matcher: new Matcher(program, second?.matcher) }) };
}
