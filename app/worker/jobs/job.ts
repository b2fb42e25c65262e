/**
 * Answers one query, the most urgent part first: the visible matches, the selected match, the count, and
 * last the open tabs. Findings gather in an outbox that is posted at each pause, so a quick job is two
 * messages: the highlights, and the rest. A finding is posted once, and again only when what it depends on changes.
 */
import { RegexError } from '../../../engine/error.ts';
import { ParseTree } from '../../../engine/explain/tree.ts';
import { review } from '../../../engine/lint/diagnose.ts';
import { APP_LIMITS } from '../../limits.ts';
import { type Findings, MATCHES_PER_PAGE, type Query, type Reply, type Tally } from '../protocol.ts';
import type { Analysis } from './analysis.ts';
import { indexNear, marksIn } from './marks.ts';
import type { MatchIndex } from './matches.ts';
import { describeMatch, resolveFocus, structureOf, type Target } from './selection.ts';

const SLICE_MS = 6;
const PROGRESS_MS = 100;
/** Past this many characters, a match may take longer than a slice to analyse. */
const LONG = 2000;
const MAY_BE_COMMAND = /(^|[\s/|])([ef]?grep|g?sed)\s+\S/;

class Cancelled extends Error {}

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

let extras: typeof import('./extras.ts') | undefined;

export class Job {
  private outbox: Partial<Findings> = {};
  private isCancelled = false;
  private deadline = performance.now() + SLICE_MS;
  private reportedAt = performance.now();

  constructor(
    private readonly analysis: Analysis,
    private readonly query: Query,
    private readonly post: (reply: Reply, transfer?: Transferable[]) => void,
  ) {}

  cancel(): void {
    this.isCancelled = true;
  }

  async run(): Promise<void> {
    const { matches } = this.analysis;
    try {
      if (matches) await this.markVisible(matches);
      await this.read();
      if (matches) await this.explore(matches);
    } catch (error) {
      if (error instanceof Cancelled) return;
      if (!(error instanceof RegexError)) throw error;
      this.outbox.tally = { count: matches!.count, state: 'refused', progress: 1, message: error.message };
    }
    this.flush(true);
  }

  private emit<Name extends keyof Findings>(
    name: Name,
    inputs: unknown,
    compute: () => Findings[Name],
  ): Findings[Name] {
    return this.analysis.memo(name, inputs, () => (this.outbox[name] = compute()));
  }

  private flush(isLast = false): void {
    const { outbox: findings } = this;
    if (!isLast && Object.keys(findings).length === 0) return;
    const buffers = [findings.marks?.data, findings.page?.spans].flatMap((array) =>
      array ? [array.buffer] : [],
    );
    this.post({ type: 'findings', revision: this.query.revision, findings, isLast }, buffers);
    this.outbox = {};
  }

  private async pause(waitFor: Promise<unknown> = nextTask()): Promise<void> {
    this.flush();
    await waitFor;
    if (this.isCancelled) throw new Cancelled();
    this.deadline = performance.now() + SLICE_MS;
  }

  private async loadExtras(): Promise<NonNullable<typeof extras>> {
    if (!extras) await this.pause(import('./extras.ts').then((loaded) => (extras = loaded)));
    return extras!;
  }

  /** Scans in slices until `isEnough`, and reports progress on the way. */
  private async scan(index: MatchIndex, until: number, isEnough: () => boolean): Promise<void> {
    const isOver = (): boolean => isEnough() || index.isFinished;
    while (!isOver() && !(this.query.stopped && index === this.analysis.matches)) {
      index.advance(until, this.deadline);
      if (isOver()) return;
      if (performance.now() > this.reportedAt + PROGRESS_MS) {
        this.reportedAt = performance.now();
        this.report(this.analysis.matches!);
        await this.read();
      }
      await this.pause();
    }
  }

  private async markVisible(matches: MatchIndex): Promise<void> {
    const { viewport, stopped } = this.query;
    const [from, to] = [viewport[0]?.[0] ?? 0, viewport.at(-1)?.[1] ?? 0];
    const index = stopped && matches.runner.program.root.needsSearch ? matches : indexNear(matches, from);
    await this.scan(index, to, () => index.position > to);
    this.emit('marks', [viewport, index.position > to], () => ({ data: marksIn(index, viewport) }));
    this.flush();
  }

  private async read(): Promise<void> {
    const { parsed, options, subject } = this.analysis;
    const readCommand = MAY_BE_COMMAND.test(parsed.pattern) ? (await this.loadExtras()).readCommand : null;
    this.emit('reading', null, () => ({
      tokens: parsed.tokens.length <= APP_LIMITS.colouredTokens ? parsed.tokens : [],
      advice: review(parsed, options),
      command: readCommand?.(parsed.pattern) ?? null,
      hasCrLf: subject.includes('\r\n'),
    }));
  }

  /** The count, the selection and the list, as far as they are known. */
  private report(matches: MatchIndex): Target {
    const { count, refusal, position, runner } = matches;
    const { focus, stopped, page } = this.query;
    const state = refusal ? 'refused' : matches.isFinished ? 'done' : stopped ? 'stopped' : 'counting';
    const tally: Tally = {
      count,
      state,
      progress: Math.min(1, position / (runner.text.length + 1)),
      message: refusal?.message,
    };
    this.emit('tally', tally, () => tally);

    const target = resolveFocus(matches, focus);
    const tree = this.treeOf(matches, target);
    if (tree && tree.root.end - tree.root.start > LONG) this.flush();
    const structure = this.analysis.memo('shape', null, () => structureOf(runner.program));
    this.emit('selection', target, () => {
      // The page drops these two with the old selection.
      this.analysis.forget('why', 'step');
      return target.kind === 'match' ? describeMatch(tree!, target.index, structure) : target;
    });
    this.emit('structure', null, () => structure);

    if (page !== null) {
      const number = Math.max(0, Math.min(page, Math.ceil(count / MATCHES_PER_PAGE) - 1));
      const known = Math.min(count, (number + 1) * MATCHES_PER_PAGE);
      this.emit('page', [number, known], () => ({
        number,
        spans: matches.slice(number * MATCHES_PER_PAGE, MATCHES_PER_PAGE),
      }));
    }
    return target;
  }

  private treeOf(matches: MatchIndex, target: Target): ParseTree | null {
    return this.analysis.memo('tree', target, () =>
      target.kind === 'match' ? new ParseTree(matches.runner, matches.part(target.index)) : null,
    );
  }

  private async explore(matches: MatchIndex): Promise<void> {
    const { analysis, query } = this;
    const { why, step, substitution, tests, focus } = query;
    if (!matches.isFinished && !query.stopped) matches.advance(Infinity, this.deadline);
    await this.scan(matches, Infinity, () => resolveFocus(matches, focus).kind !== 'none');
    const target = this.report(matches);

    const { runner } = matches;
    const tools = why || step || substitution || tests ? await this.loadExtras() : null;
    const subject = { matches, target, tree: this.treeOf(matches, target) };
    this.emit(
      'step',
      [target, step, step && focus],
      () => step && tools!.stepAt(subject, step, focus, analysis),
    );
    this.emit('why', [target, why], () => (why ? tools!.explain(subject, analysis.options) : null));
    if (substitution) this.emit('output', substitution, () => tools!.preview(runner, substitution));
    if (tests)
      this.emit('tests', tests, () => ({
        lines: tests,
        found: tools!.runTests(runner.program, query, tests),
      }));

    await this.scan(matches, Infinity, () => false);
    this.report(matches);
  }
}
