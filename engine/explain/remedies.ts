/** Changes that make a failing line match. Each is tried on that line, then on the subject and the tests. */
import { withinLimits } from '../error.ts';
import { bestFirst, type Offer } from '../lint/advise.ts';
import { compiled, Context } from '../lint/context.ts';
import type { Evidence, MatchSettings } from '../lint/evidence.ts';
import { cautionForExpr } from '../lint/keeping.ts';
import { labelOf } from '../lint/labels.ts';
import { review } from '../lint/review.ts';
import type { Part } from '../match/parts.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { list, type Message, msg, sentences } from '../message.ts';
import type { Task } from '../reason/task.ts';
import type { Span } from '../span.ts';
import type { Assertion, Node } from '../syntax/ast.ts';
import { applyEdits } from '../syntax/edits.ts';
import { lineAround } from '../text.ts';
import { mend, type Mended, outdoes, type Trial } from './miss/mend.ts';
import { findMiss, type Miss } from './miss/miss.ts';

export interface Remedy extends Pick<Offer, 'label' | 'pattern' | 'effect' | 'groups' | 'caution'> {
  /** What stands in the way, where that says more than the cause does. */
  message?: Message;
  options?: Partial<MatchSettings>;
  /** Turn each line end of the subject into LF. */
  convertLineEnds?: boolean;
}

const MOST_REMEDIES = 3;
/** How many that work are weighed against the tests. */
const MOST_WEIGHED = 8;
const MOST_TRIES = 300;
/** A repair at this price or below is likelier than to ignore case everywhere. */
const CHEAP = 12;
const LONGEST_LABEL = 32;
/** In whole-text mode, this much on either side of the line is kept for a match to run into. */
const MARGIN = 20_000;

const STARTS: Assertion[] = ['lineStart', 'textStart'];
const ENDS: Assertion[] = ['lineEnd', 'textEnd'];
const WORD_EDGES: Assertion[] = ['wordStart', 'wordEnd', 'wordBoundary'];

function switchTo(options: Partial<MatchSettings>, message: Message): Remedy {
  return { message, label: labelOf(undefined, options), options };
}

type Proposal = Remedy & { mended?: Mended };

function remedyOf({ pattern, groups, options, repairs }: Mended): Remedy {
  const written = repairs.map((repair) => repair.written);
  const [one, other] = written;
  const isShort =
    written.length === 2 &&
    (one + other).length <= LONGEST_LABEL &&
    !written.some((text) => /^ | $/.test(text));
  const label =
    repairs.length === 1
      ? repairs[0].fix.label!
      : isShort
        ? msg`Write \`${one}\` and \`${other}\``
        : msg('Make these changes');
  const messages = repairs.map(({ message }) => message);
  const shown = list(written.map((text) => `\`${text.replace(/^ | $/g, '␣')}\``));
  // To name only some of the obstacles would mislead. A label with no slot does not say what is written.
  const message = messages.every(Boolean)
    ? sentences(...messages)
    : label.slots.length === 0
      ? msg`The fix writes ${shown}.`
      : undefined;
  return { pattern, groups, options, message, label: labelOf(label, options) };
}

/** A fix that keeps the matches and groups of the other lines, and every test that passes. */
const isHarmless = ({ effect }: Pick<Remedy, 'effect'>): boolean =>
  !effect?.broken && !effect?.lost && !effect?.changed;

class Search implements Trial {
  private readonly context: Context;
  private readonly text: string;
  private readonly line: Span;
  private tries = MOST_TRIES;

  constructor(
    { program, text }: Runner,
    [start, end]: Span,
    private readonly miss: Miss | null,
    private readonly settings: MatchSettings,
    private readonly evidence: Evidence,
  ) {
    this.context = new Context(program.parsed, settings);
    const last = Math.min(text.length, Math.max(end + MARGIN, miss?.similar?.line[1] ?? 0));
    this.text = text.slice(0, lineAround(text, last)[1] + 1);
    this.line = [start, end];
    this.tries /= Math.ceil((1 + program.nfa.op.length + end - start) / 2000);
  }

  runnerFor({ pattern = this.context.pattern, options }: Partial<Remedy>): Runner | null {
    const settings = { ...this.settings, ...options };
    const program = this.tries-- > 0 ? compiled(pattern, settings) : null;
    return program && new Runner(program, this.text, settings.lines ? {} : settings);
  }

  /** Whether a match touches the line. An empty one, where the line has text, is no remedy. */
  works(runner: Runner | null): boolean {
    const [start, end] = this.line;
    const firstOnLine = (scanner: Scanner): Part | null => {
      for (let match; (match = scanner.next(end));)
        if (match.start >= start || match.end > start) return match;
      return null;
    };
    const from = runner?.program.settings.lines ? start : (this.miss?.aligned.line[0] ?? start);
    const match = runner && withinLimits(() => firstOnLine(new Scanner(runner, from)));
    return (
      match !== null &&
      (match.start < match.end || start === end || this.context.program!.root.minLength === 0)
    );
  }

  helps(remedy: Remedy): boolean {
    return this.works(this.runnerFor(remedy));
  }

  missOf(runner: Runner): Miss | null {
    const similar = this.miss?.similar;
    return findMiss(runner, this.line, similar ? [{ ...similar, nodes: undefined }] : []);
  }

  /** Puts `text` in place of each anchor of some kinds. `&` in it stands for the anchor, as in sed. */
  private *atAnchors(kinds: Assertion[], text: string, label: Message, message: Message): Iterable<Remedy> {
    const { context } = this;
    // An anchor that is a branch by itself, as in `(#|$)`, stands for an empty line.
    const isAnchoring = (node: Node): boolean => context.parent(node)?.type !== 'alternation';
    const anchors = context.all('assertion').filter((node) => kinds.includes(node.kind) && isAnchoring(node));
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

  private *switches(): Iterable<Remedy> {
    const { syntax, dialect, flavour, locale, lines, notBol, notEol } = this.settings;
    yield syntax === 'ere'
      ? switchTo({ syntax: 'bre' }, msg('The pattern is written as a BRE, but it is read as an ERE.'))
      : switchTo({ syntax: 'ere' }, msg('The pattern is written as an ERE, but it is read as a BRE.'));
    const name = dialect === 'gnu' ? 'POSIX' : 'GNU';
    // To GNU, the `?` of a lazy repetition would mean "optional".
    if (!flavour && this.context.minimals.length === 0) {
      const message = msg`The pattern means something else in the ${name} dialect.`;
      yield switchTo({ dialect: dialect === 'gnu' ? 'posix' : 'gnu' }, message);
    }
    if (locale === 'C') {
      const message = msg('In the C locale, only ASCII letters count as letters.');
      yield switchTo({ locale: 'unicode' }, message);
    }
    for (const [flag, isSet] of Object.entries({ notBol, notEol })) {
      const message = msg`The ${flag} flag prevents the anchor from matching.`;
      if (isSet && !lines) yield { message, label: msg`Turn ${flag} off`, options: { [flag]: false } };
    }
    const message = msg('When the whole text is matched, `^` and `$` do not match at each line.');
    if (!flavour && !lines) yield switchTo({ lines: true }, message);
  }

  /** The likeliest first. */
  *proposals(): Task<Proposal[]> {
    if (this.text[this.line[1] - 1] === '\r') {
      const message = msg('The line ends in a carriage return (CR), which comes between the text and `$`.');
      const [allowing] = this.atAnchors(ENDS, '[[:space:]]*&', msg('Allow whitespace at the end'), message);
      if (allowing && this.helps(allowing))
        return [allowing, { message, label: msg('Convert line endings to LF'), convertLineEnds: true }];
    }
    const known = [...this.advised(), ...this.switches()].filter((remedy) => this.helps(remedy));
    const { lines, flavour, ignoreCase } = this.settings;
    const cased = switchTo({ ignoreCase: true }, msg('The letters differ only in case.'));
    const isCase = !ignoreCase && this.helps(cased);
    // A dot or a negated list can nearly always run on into the next line, so this is offered only where nothing else is.
    const across = switchTo({ lines: false }, msg('The match would have to continue on another line.'));
    const isAcross = lines && !flavour && this.context.program!.root.minLength > 1 && this.helps(across);
    const mended = this.miss ? yield* mend(this.miss, this.settings, this) : [];
    const cheap = mended.filter(({ price }) => price <= CHEAP).length;
    const repairs = mended.map((one): Proposal => ({ ...remedyOf(one), mended: one }));
    return [
      ...known,
      ...repairs.toSpliced(cheap, 0, ...(isCase ? [cased] : [])),
      ...(isAcross && mended.length === 0 ? [across] : []),
    ];
  }

  /** To remove an anchor nearly always works, and makes a check of the whole line accept a part of it. */
  *lastResorts(): Iterable<Remedy> {
    const { context } = this;
    const checksAll = /^\^.*\$$/s.test(context.pattern) && context.all('repeat').length > 0;
    if (!checksAll && context.program!.root.maxLength > 0) {
      const late = msg('The line contains the text, but not at the start.');
      yield* this.atAnchors(STARTS, '', msg('Remove the start anchor'), late);
      const early = msg('The line contains the text, but more text follows it.');
      yield* this.atAnchors(ENDS, '', msg('Remove the end anchor'), early);
    }
    const message = msg('The line contains the text, but not at a word boundary.');
    yield* this.atAnchors(WORD_EDGES, '', msg('Remove the word boundaries'), message);
  }
}

/** The likeliest first, but never one that does harm before one that does not. `miss` is the line's alignment. */
export function* findRemedies(
  runner: Runner,
  line: Span,
  miss: Miss | null,
  settings: MatchSettings,
  evidence: Evidence,
): Task<Remedy[]> {
  const search = new Search(runner, line, miss, settings, evidence);
  const { parsed } = runner.program;
  const found = new Map<string, Proposal>();
  const add = (remedy: Proposal): void => {
    const key = JSON.stringify([
      remedy.pattern ?? parsed.pattern,
      { ...settings, ...remedy.options },
      remedy.convertLineEnds,
    ]);
    if (found.has(key)) return;
    if (remedy.convertLineEnds) return void found.set(key, remedy);
    const caution = cautionForExpr(remedy, parsed, settings);
    found.set(key, { ...remedy, caution, effect: evidence.effect(parsed.pattern, settings, remedy) });
  };
  const harmless = (): Proposal[] => [...found.values()].filter(isHarmless);
  const isOutdone = ({ mended }: Proposal): boolean =>
    harmless().some(
      (other) => mended && other.mended && other.mended !== mended && outdoes(other.mended, mended),
    );

  for (const remedy of yield* search.proposals()) {
    if (!isOutdone(remedy)) add(remedy);
    if (found.size === MOST_WEIGHED || harmless().length === MOST_REMEDIES) break;
    yield;
  }
  // sed replaces all that a wider pattern takes in, so there it may be better not to take it.
  if (harmless().length === 0 || settings.flavour?.endsWith('sed'))
    for (const remedy of search.lastResorts()) if (search.helps(remedy)) add(remedy);
  const kept = [...found.values()].filter((remedy) => isHarmless(remedy) || !isOutdone(remedy));
  return bestFirst(kept, (remedy) => [!remedy.effect?.broken, isHarmless(remedy)])
    .slice(0, MOST_REMEDIES)
    .map((remedy) => ({ ...remedy, mended: undefined }));
}
