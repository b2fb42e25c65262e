/** Changes that make a failing line match. Each is tried on that line, then on the subject and the tests. */
import { withinLimits } from '../error.ts';
import { bestFirst, type Offer } from '../lint/advise.ts';
import { compiled, Context } from '../lint/context.ts';
import type { Evidence, MatchSettings } from '../lint/evidence.ts';
import type { Fix } from '../lint/finding.ts';
import { cautionForExpr } from '../lint/keeping.ts';
import { labelOf } from '../lint/labels.ts';
import { review } from '../lint/review.ts';
import { followed, outgrowsTool, rewrite } from '../lint/rewrite.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { type Message, msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import type { Assertion } from '../syntax/ast.ts';
import { applyEdits } from '../syntax/edits.ts';
import { parse } from '../syntax/parse.ts';
import { lineAround } from '../text.ts';
import { furthestAttempt } from './failure.ts';
import { type Failure, stretches, type Widening } from './stretches.ts';
import { widenings } from './widening.ts';

export interface Remedy extends Pick<Offer, 'label' | 'pattern' | 'effect' | 'groups' | 'caution'> {
  /** What stands in the way. */
  message: Message;
  options?: Partial<MatchSettings>;
  addsToList?: boolean;
  /** Turn each line end of the subject into LF. */
  convertLineEnds?: boolean;
}

const MOST_REMEDIES = 3;
/** How many that work are weighed against the tests. */
const MOST_WEIGHED = 8;
const MOST_EDITS = 3;
const MOST_TRIES = 200;
/** In whole-text mode, this much on either side of the line is kept for a match to run into. */
const MARGIN = 20_000;

const STARTS: Assertion[] = ['lineStart', 'textStart'];
const ENDS: Assertion[] = ['lineEnd', 'textEnd'];
const WORD_EDGES: Assertion[] = ['wordStart', 'wordEnd', 'wordBoundary'];

function switchTo(options: Partial<MatchSettings>, message: Message): Remedy {
  return { message, label: labelOf(undefined, options), options };
}

class Search {
  private readonly context: Context;
  private readonly text: string;
  private readonly line: Span;
  private tries = MOST_TRIES;

  constructor(
    { program, text }: Runner,
    [start, end]: Span,
    private readonly settings: MatchSettings,
    private readonly evidence: Evidence,
  ) {
    this.context = new Context(program.parsed, settings);
    const from = Math.max(0, start - 2);
    this.text = text.slice(from, lineAround(text, Math.min(text.length, end + MARGIN))[1] + 1);
    this.line = [start - from, end - from];
    this.tries /= Math.ceil((1 + program.nfa.op.length + end - start) / 5000);
  }

  private runnerFor({ pattern = this.context.pattern, options }: Partial<Remedy>): Runner | null {
    const settings = { ...this.settings, ...options };
    const program = compiled(pattern, settings);
    return program && new Runner(program, this.text, settings.lines ? {} : settings);
  }

  /** Whether a match starts on the line. An empty one, where the line has text, is no remedy. */
  works(remedy: Partial<Remedy>): boolean {
    const [start, end] = this.line;
    const runner = this.tries-- > 0 ? this.runnerFor(remedy) : null;
    const match = runner && withinLimits(() => new Scanner(runner, start).next(end));
    return (
      match !== null &&
      (match.start < match.end || start === end || this.context.program!.root.minLength === 0)
    );
  }

  /** Puts `text` in place of each anchor of some kinds. `&` in it stands for the anchor, as in sed. */
  private *atAnchors(kinds: Assertion[], text: string, label: Message, message: Message): Iterable<Remedy> {
    const { context } = this;
    const anchors = context.all('assertion').filter(({ kind }) => kinds.includes(kind));
    const edits = anchors.map(({ span }) => ({ span, text: text.replace('&', () => context.source(span)) }));
    if (edits.length > 0) yield { message, label, pattern: applyEdits(context.pattern, edits) };
  }

  /** A mistake that the lint rules know explains more than a wider list does. */
  private *advised(): Iterable<Remedy> {
    for (const { places, fixes } of review(this.context.parsed, this.settings, this.evidence)) {
      for (const { label, pattern, options, keeps, groups } of fixes)
        if (!keeps) yield { message: places[0].message, label, pattern, options, groups };
    }
  }

  /** Goes on from each edit that gets further, since an address may have both a `+` and a long ending. */
  private *widened(pattern: string, edits: number): Iterable<Remedy> {
    const runner = this.runnerFor({ pattern });
    if (!runner) return;
    const { span, expected } = furthestAttempt(runner, this.line);
    const context = new Context(runner.program.parsed, this.settings);
    // A pattern that could begin anywhere, and began nowhere, has no point of failure.
    if (span[0] === span[1] && !pattern.startsWith('^')) return;
    const made = (fix: Fix): Pick<Remedy, 'pattern' | 'groups' | 'options'> | null => {
      const rewritten = rewrite(context, [fix], { ...this.settings, ...fix.options });
      if (!rewritten || (fix.options && this.settings.flavour)) return null;
      const isTooMuch = outgrowsTool(context.parsed, parse(rewritten.pattern, this.settings), this.settings);
      return isTooMuch ? null : { ...rewritten, options: fix.options };
    };
    const failure: Failure = {
      context,
      expected: expected.map((id) => runner.program.nfa.fragments[id].node),
      passed: this.text.slice(this.line[0], span[1]),
      rest: this.text.slice(span[1], this.line[1]),
      matched: span[1] - span[0],
      works: (fix) => this.works(made(fix) ?? { pattern }),
    };
    const remedyOf = ({ message, fix, addsToList }: Widening): Remedy => ({
      message,
      addsToList,
      label: labelOf(fix.label, fix.options),
      pattern,
      ...made(fix),
    });

    const unfinished: Remedy[] = [];
    let isMended = false;
    for (const widening of widenings(failure)) {
      const remedy = remedyOf(widening);
      if (this.works(remedy)) {
        isMended = true;
        yield remedy;
      } else if (widening.advances && edits > 1 && this.tries > 0) unfinished.push(remedy);
    }
    for (const { message, pattern, groups } of isMended ? [] : unfinished) {
      const [next] = this.widened(pattern!, edits - 1);
      if (!next) continue;
      yield {
        ...next,
        groups: followed(groups, next.groups),
        message: sentences(message, next.message),
        label: labelOf(msg('Make these changes'), next.options),
        addsToList: false,
      };
      break;
    }
    if (edits === MOST_EDITS)
      yield* [...stretches(failure)].map(remedyOf).filter((remedy) => this.works(remedy));
  }

  private *switches(): Iterable<Remedy> {
    const { syntax, dialect, flavour, locale, lines, notBol, notEol } = this.settings;
    yield syntax === 'ere'
      ? switchTo({ syntax: 'bre' }, msg('The pattern is written in the other syntax, but read as an ERE.'))
      : switchTo({ syntax: 'ere' }, msg('The pattern is written in the other syntax, but read as a BRE.'));
    const name = dialect === 'gnu' ? 'POSIX' : 'GNU';
    if (!flavour) {
      const message = msg`The pattern means something else in the ${name} dialect.`;
      yield switchTo({ dialect: dialect === 'gnu' ? 'posix' : 'gnu' }, message);
    }
    if (locale === 'C') {
      const message = msg('In the C locale, only ASCII letters count as letters.');
      yield switchTo({ locale: 'unicode' }, message);
    }
    for (const [flag, isSet] of Object.entries({ notBol, notEol })) {
      const message = msg`The ${flag} flag keeps the anchor from matching.`;
      if (isSet && !lines) yield { message, label: msg`Turn ${flag} off`, options: { [flag]: false } };
    }
    const message = msg('In the whole text, `^` and `$` do not match at each line.');
    if (!flavour && !lines) yield switchTo({ lines: true }, message);
  }

  *proposals(): Iterable<Remedy> {
    if (this.text[this.line[1] - 1] === '\r') {
      const message = msg('The line ends in a CR, which stands between the text and `$`.');
      const [allowing] = this.atAnchors(ENDS, '[[:space:]]*&', msg('Allow white space at the end'), message);
      if (allowing && this.works(allowing)) {
        yield allowing;
        yield { message, label: msg('Convert line ends to LF'), convertLineEnds: true };
        return;
      }
    }
    const cased = switchTo({ ignoreCase: true }, msg('The letters differ only in case.'));
    const trailing = msg('The line ends in blanks, which stand before `$`.');
    const leading = msg('The line begins with blanks, which stand after `^`.');
    yield* [
      ...this.advised(),
      ...this.atAnchors(ENDS, '[[:blank:]]*&', msg('Allow trailing blanks'), trailing),
      ...this.atAnchors(STARTS, '&[[:blank:]]*', msg('Allow leading blanks'), leading),
      ...this.switches(),
    ].filter((remedy) => this.works(remedy));
    const isCase = !this.settings.ignoreCase && this.works(cased);
    for (const remedy of this.widened(this.context.pattern, MOST_EDITS))
      if (!isCase || remedy.addsToList) yield remedy;
    if (isCase) yield cased;
    // A dot or a negated list can nearly always run on into the next line, so this comes last.
    const { lines, flavour } = this.settings;
    const across = switchTo({ lines: false }, msg('The match would cross a line end.'));
    if (lines && !flavour && this.context.program!.root.minLength > 1 && this.works(across)) yield across;
  }

  /** To remove an anchor nearly always works, and makes a check of the whole line accept a part of it. */
  *lastResorts(): Iterable<Remedy> {
    const { context } = this;
    const checksAll = /^\^.*\$$/s.test(context.pattern) && context.all('repeat').length > 0;
    if (!checksAll) {
      const late = msg('The text is there, but not at the start.');
      yield* this.atAnchors(STARTS, '', msg('Remove the start anchor'), late);
      const early = msg('The text is there, but more follows it.');
      yield* this.atAnchors(ENDS, '', msg('Remove the end anchor'), early);
    }
    const message = msg('The text is there, but not at the edge of a word.');
    yield* this.atAnchors(WORD_EDGES, '', msg('Remove the word boundaries'), message);
  }
}

/** The likeliest first, but never one that breaks a test before one that does not. */
export function findRemedies(
  runner: Runner,
  line: Span,
  settings: MatchSettings,
  evidence: Evidence,
): Remedy[] {
  const search = new Search(runner, line, settings, evidence);
  const { pattern } = runner.program.parsed;
  const found = new Map<string, Remedy>();
  const add = (remedy: Remedy): void => {
    const after = { ...settings, ...remedy.options };
    const key = JSON.stringify([remedy.pattern ?? pattern, after, remedy.convertLineEnds]);
    if (found.has(key)) return;
    if (remedy.convertLineEnds) return void found.set(key, remedy);
    const caution = cautionForExpr(remedy, runner.program.parsed, settings);
    found.set(key, { ...remedy, caution, effect: evidence.effect(pattern, settings, remedy) });
  };
  for (const remedy of search.proposals()) {
    add(remedy);
    if (found.size === MOST_WEIGHED) break;
  }
  if ([...found.values()].every(({ effect }) => effect?.broken))
    for (const remedy of search.lastResorts()) if (search.works(remedy)) add(remedy);
  return bestFirst([...found.values()], ({ effect }) => [!effect?.broken]).slice(0, MOST_REMEDIES);
}
