/**
 * Answers one query, the most urgent part first: the visible matches, the selected match, the count, and
 * what else is asked for. News gathers in an outbox that is posted at each pause, so a quick job is two
 * messages: the highlights, and the rest. Each part is posted once, and again only when what it depends on changes.
 */
import { RegexError } from '../../../engine/error.ts';
import { ParseTree } from '../../../engine/explain/tree.ts';
import { lineEndsOf } from '../../lineEnds.ts';
import { APP_LIMITS } from '../../limits.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { indexNear, marksIn } from '../analysis/marks.ts';
import type { MatchIndex } from '../analysis/matches.ts';
import { NearestLine } from '../analysis/nearest.ts';
import { describeMatch, resolveFocus, structureOf, type Target } from '../analysis/selection.ts';
import { DISPENSABLE, type FindingName, UNHURRIED } from '../findings/index.ts';
import { loaded, withCode } from '../loading.ts';
import type { FindingUpdate, PartialResults, Query, Reply } from '../messages.ts';
import type { Basics, Tally } from '../protocol.ts';
import { isLoaded, type Known, loadFindings, type Runs } from './runs.ts';

const SLICE_MS = 6;
/** For work that the next key would have to wait for. */
const SHORT_SLICE_MS = 2;
/** Enough to count a small subject. A large one is counted once the page has drawn the rest. */
const FIRST_COUNT_MS = 0.5;
const PROGRESS_MS = 100;
/** From a query until the page has drawn its answer. */
const DRAWING_MS = 40;
/** Checking a very long pattern cannot be interrupted, so it waits for a longer gap between keys. */
const CHARACTERS_PER_MS = 100;
/** Past this many characters, a match may take longer than a slice to analyse. */
const LONG = 2000;

class Cancelled extends Error {}

const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets waiting messages in. A timer would do, but browsers slow timers down to 4 ms. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export class Job {
  private outbox: PartialResults = {};
  private readonly known: Known;
  private isCancelled = false;
  private computing: FindingName | null = null;
  private deadline = performance.now() + SLICE_MS;
  private reportedAt = performance.now();

  constructor(
    private readonly analysis: Analysis,
    private readonly runs: Runs,
    private readonly query: Query,
    private readonly post: (reply: Reply, transfer?: Transferable[]) => void,
  ) {
    const { matches } = analysis;
    this.known = { text: { given: { analysis } } };
    if (matches) this.known.pattern = { given: { analysis, matches } };
  }

  cancel(): void {
    this.isCancelled = true;
  }

  async run(): Promise<void> {
    const { matches } = this.analysis;
    try {
      this.send(this.runs.keepOnly(this.query.asked));
      if (this.query.options.perl !== undefined) return await this.searchPerl();
      if (matches) await this.markVisible(matches);
      this.read();
      await this.explore();
    } catch (error) {
      if (error instanceof Cancelled) return;
      if (!(error instanceof RegexError)) throw error;
      this.outbox.tally = {
        count: matches?.count ?? 0,
        state: 'refused',
        progress: 1,
        message: error.reason,
      };
    }
    this.flush(true);
  }

  private emit<Name extends keyof Basics>(name: Name, inputs: unknown, compute: () => Basics[Name]): void {
    this.analysis.memo(name, inputs, () => (this.outbox[name] = compute() as PartialResults[Name]));
  }

  private send(found: FindingUpdate[]): void {
    if (found.length > 0) (this.outbox.found ??= []).push(...found);
  }

  private flush(isLast = false): void {
    const { outbox: findings } = this;
    if (!isLast && Object.keys(findings).length === 0) return;
    const buffers = findings.marks ? [findings.marks.data.buffer] : [];
    this.post({ type: 'findings', revision: this.query.revision, findings, isLast }, buffers);
    this.outbox = {};
  }

  private async pause(waitFor: Promise<unknown> = nextTask()): Promise<void> {
    this.flush();
    await waitFor;
    if (this.isCancelled) throw new Cancelled();
    this.deadline = performance.now() + (this.known.selection ? SHORT_SLICE_MS : SLICE_MS);
  }

  private get isReportDue(): boolean {
    return performance.now() > this.reportedAt + PROGRESS_MS;
  }

  private async markVisible(matches: MatchIndex): Promise<void> {
    const { viewport, stopped, focus } = this.query;
    const [from, to] = [viewport[0]?.[0] ?? 0, viewport.at(-1)?.[1] ?? 0];
    const index = stopped && matches.runner.program.root.needsSearch ? matches : indexNear(matches, from);
    const isOver = (): boolean => index.position > to || index.isFinished || (stopped && index === matches);
    while (!isOver()) {
      index.advance(to, this.deadline);
      if (isOver()) break;
      if (this.isReportDue) {
        this.reportCount(matches);
        this.reportSelection(matches);
        this.read();
      }
      await this.pause();
    }
    this.emit('marks', [viewport, index.position > to], () => ({ data: marksIn(index, viewport, focus) }));
    this.flush();
  }

  /** A `grep -P` pattern has marks and a count, and nothing else. */
  private async searchPerl(): Promise<void> {
    const { analysis, query } = this;
    const { viewport, stopped } = query;
    const loading = loaded(import('../analysis/perl.ts'));
    await this.pause(loading);
    const { PerlMatches } = await loading;
    const found = analysis.memo('perl', null, () => new PerlMatches(analysis.options, analysis.subject));
    this.emit('reading', null, () => ({ tokens: [], error: null, lineEnds: lineEndsOf(analysis.subject) }));
    for (;;) {
      if (!stopped && !found.isFinished) found.advance(this.deadline);
      const { count, position, refusal, isFinished } = found;
      const isSeen = isFinished || position > (viewport.at(-1)?.[1] ?? 0);
      this.emit('marks', [viewport, isSeen], () => ({ data: found.marksIn(viewport) }));
      if (isFinished || stopped || this.isReportDue) {
        const state = refusal ? 'refused' : isFinished ? 'done' : stopped ? 'stopped' : 'counting';
        const progress = Math.min(1, position / (analysis.subject.length + 1));
        const tally: Tally = { count, state, progress, message: refusal ?? undefined };
        this.emit('tally', tally, () => tally);
        this.reportedAt = performance.now();
      }
      if (isFinished || stopped) return this.flush(true);
      await this.pause();
    }
  }

  private read(): void {
    const { parsed, error, subject } = this.analysis;
    this.emit('reading', null, () => ({
      tokens: parsed.tokens.length <= APP_LIMITS.colouredTokens ? parsed.tokens : [],
      error,
      lineEnds: lineEndsOf(subject),
    }));
  }

  /** When nothing matches and no line was chosen, the search for the line to show. */
  private nearestOf({ count, position, runner }: MatchIndex): NearestLine | null {
    const isWanted = count === 0 && position === Infinity && this.query.focus.kind === 'match';
    return isWanted ? this.analysis.memo('nearest', null, () => new NearestLine(runner)) : null;
  }

  private targetOf(matches: MatchIndex): Target {
    if (this.query.isUntried) return { kind: 'none' };
    const nearest = this.nearestOf(matches);
    if (!nearest || nearest.line === null) return resolveFocus(matches, this.query.focus);
    return nearest.line ? { kind: 'line', line: nearest.line, index: 0, isNearest: true } : { kind: 'none' };
  }

  private reportCount(matches: MatchIndex): void {
    const { count, refusal, position, runner } = matches;
    const { analysis, known } = this;
    const { stopped } = this.query;
    const state = refusal ? 'refused' : matches.isFinished ? 'done' : stopped ? 'stopped' : 'counting';
    const tally: Tally = {
      count,
      state,
      progress: Math.min(1, position / (runner.text.length + 1)),
      message: refusal?.reason,
    };
    this.emit('tally', tally, () => tally);

    known.count = { given: { analysis, matches }, version: tally };
  }

  private reportSelection(matches: MatchIndex): void {
    const { analysis, known } = this;
    const { runner } = matches;
    this.reportedAt = performance.now();
    const target = this.targetOf(matches);
    const tree = analysis.memo('tree', target, () =>
      target.kind === 'match' ? new ParseTree(runner, matches.part(target.index)) : null,
    );
    if (tree && tree.root.end - tree.root.start > LONG) this.flush();
    const structure = analysis.memo('shape', null, () => structureOf(runner.program));
    this.emit('selection', target, () => {
      this.runs.forgetSelection();
      return target.kind === 'match' ? describeMatch(tree!, target.index, structure) : target;
    });
    this.emit('structure', null, () => structure);
    known.selection = target.kind === 'none' ? undefined : { given: { analysis, matches, target, tree } };
  }

  /** Null stands for the search. */
  private announce(name: FindingName | null): void {
    if (name !== this.computing) this.post({ type: 'computing', name });
    this.computing = name;
  }

  /** Gives each of these findings a slice of time. */
  private async answer(names: FindingName[]): Promise<void> {
    const { asked } = this.query;
    const loading = loadFindings(names);
    if (loading) await this.pause(loading);
    const started = performance.now();
    for (const name of names) {
      const slice = UNHURRIED.includes(name) ? SHORT_SLICE_MS : SLICE_MS;
      const advance = (): void =>
        this.send(this.runs.advance(name, asked[name], this.known, slice, () => this.announce(name)));
      await withCode(advance, (code) => this.pause(code));
      // What is ready need not wait for the slices of all the others.
      if (performance.now() > started + SLICE_MS) this.flush();
    }
  }

  /** Gives the search a slice of time, and reports what is worth it. Returns whether it has more to do. */
  private search(matches: MatchIndex): boolean {
    const isCounting = (): boolean => !matches.isFinished && !this.query.stopped;
    if (isCounting() || !this.known.selection) this.announce(null);
    if (isCounting()) matches.advance(Infinity, this.deadline);
    const nearest = this.nearestOf(matches);
    nearest?.advance(this.deadline);
    const isBusy = isCounting() || (nearest !== null && nearest.line === undefined);
    const isNewlySelected = !this.known.selection && this.targetOf(matches).kind !== 'none';
    const isDue = isNewlySelected || !isBusy || this.isReportDue;
    if (isDue || !isCounting()) this.reportCount(matches);
    if (isDue) this.reportSelection(matches);
    return isBusy;
  }

  /**
   * The search and the findings take turns, until all are done. Once the page has something for every panel, the
   * job rests while that is drawn: with two cores, more work would slow the drawing down.
   */
  private async explore(): Promise<void> {
    const { matches } = this.analysis;
    const asked = Object.keys(this.query.asked) as FindingName[];
    const late = asked.filter(
      (name) => UNHURRIED.includes(name) || (DISPENSABLE.includes(name) && !isLoaded(name)),
    );
    let names = asked.filter((name) => !late.includes(name));
    const drawn = delay(DRAWING_MS);
    this.deadline = performance.now() + FIRST_COUNT_MS;
    // The matches never wait for their code, and go on without them if it does not come.
    let loading: Promise<unknown> | null = null;
    for (let isFirst = true; ; isFirst = false) {
      const isSearching = matches !== null && this.search(matches);
      await this.answer(names);
      if (isFirst && late.length > 0) {
        const quiet = delay(DRAWING_MS + this.query.pattern.length / CHARACTERS_PER_MS);
        loading = Promise.all([loadFindings(late), quiet])
          .then(() => (names = asked))
          .catch(() => undefined)
          .finally(() => (loading = null));
      }
      const isBusy = isSearching || this.runs.isBusy(names);
      if (!isBusy && !loading) return;
      const isShown = (!matches || this.known.selection) && !this.runs.isSilent(names);
      await this.pause((isBusy ? Promise.resolve(isShown && drawn) : loading!).then(nextTask));
    }
  }
}
