/** Single changes that make a failing line match. Each is tried before it is offered. */
import { Program } from '../automata/program.ts';
import { RegexError } from '../error.ts';
import { review } from '../lint/diagnose.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import type { ExecOptions, Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { parse } from '../syntax/parse.ts';

export type Cause =
  | 'case'
  | 'carriage-return'
  | 'trailing-blanks'
  | 'leading-blanks'
  | 'start-anchor'
  | 'end-anchor'
  | 'word-boundary'
  | 'syntax'
  | 'dialect'
  | 'locale'
  | 'lines'
  | 'notBol'
  | 'notEol'
  | 'advice';

export interface Remedy {
  cause: Cause;
  pattern?: string;
  options?: Partial<Settings & ExecOptions>;
  /** Turn each CR LF of the subject into LF, and drop a CR that ends it. */
  convertLineEnds?: boolean;
  /** For `advice`: what `diagnose` says, and its name for the fix. */
  advice?: { message: string; label: string };
}

const MOST_REMEDIES = 3;

function* proposals({ parsed, settings, nfa }: Program, line: string, flags: ExecOptions): Generator<Remedy> {
  const anchors = (...kinds: string[]): Span[] =>
    nfa.fragments.flatMap(({ node }) =>
      node.type === 'assertion' && kinds.includes(node.kind) ? [node.span] : [],
    );
  const [starts, ends] = [anchors('lineStart', 'textStart'), anchors('lineEnd', 'textEnd')];
  const edited = (cause: Cause, spans: Span[], edit: (span: Span) => Edit): Remedy[] =>
    spans.length > 0 ? [{ cause, pattern: applyEdits(parsed.pattern, spans.map(edit)) }] : [];
  const blanksAt = (at: number): Edit => ({ span: [at, at], text: '[[:blank:]]*' });
  const removal = (span: Span): Edit => ({ span, text: '' });

  if (line.endsWith('\r')) yield { cause: 'carriage-return', convertLineEnds: true };
  if (!settings.ignoreCase) yield { cause: 'case', options: { ignoreCase: true } };
  yield* edited('trailing-blanks', ends, ([start]) => blanksAt(start));
  yield* edited('leading-blanks', starts, ([, end]) => blanksAt(end));
  yield { cause: 'syntax', options: { syntax: settings.syntax === 'ere' ? 'bre' : 'ere' } };
  for (const { message, fixes } of review(parsed, settings)) {
    for (const { label, pattern } of fixes.filter((fix) => !fix.options)) {
      yield { cause: 'advice', pattern, advice: { message, label } };
    }
  }
  yield { cause: 'dialect', options: { dialect: settings.dialect === 'gnu' ? 'posix' : 'gnu' } };
  if (settings.locale === 'C') yield { cause: 'locale', options: { locale: 'unicode' } };
  if (flags.notBol) yield { cause: 'notBol', options: { notBol: false } };
  if (flags.notEol) yield { cause: 'notEol', options: { notEol: false } };
  yield { cause: 'lines', options: { lines: !settings.lines } };
  yield* edited('start-anchor', starts, removal);
  yield* edited('end-anchor', ends, removal);
  yield* edited('word-boundary', anchors('wordStart', 'wordEnd', 'wordBoundary'), removal);
}

/** Whether a match starts on the line once `remedy` is applied. */
function works({ program, text }: Runner, [start, end]: Span, flags: ExecOptions, remedy: Remedy): boolean {
  const settings = { ...program.settings, ...flags, ...remedy.options };
  const subject = remedy.convertLineEnds
    ? text.slice(0, start) + text.slice(start).replace(/\r(?=\n|$)/g, '')
    : text;
  try {
    const changed = new Program(parse(remedy.pattern ?? program.parsed.pattern, settings), settings);
    const runner = new Runner(changed, subject, settings.lines ? {} : settings);
    return new Scanner(runner, start).next(remedy.convertLineEnds ? end - 1 : end) !== null;
  } catch (error) {
    if (error instanceof RegexError) return false;
    throw error;
  }
}

/** The likeliest first. Removing an anchor nearly always works, so it is offered only when nothing else does. */
export function findRemedies(runner: Runner, line: Span, flags: ExecOptions): Remedy[] {
  const found: Remedy[] = [];
  const tried = new Set<string>();
  for (const remedy of proposals(runner.program, runner.text.slice(...line), flags)) {
    const key = JSON.stringify([remedy.pattern, remedy.options]);
    const isLastResort = ['start-anchor', 'end-anchor', 'word-boundary'].includes(remedy.cause);
    if (found.length === MOST_REMEDIES || (isLastResort && found.length > 0)) break;
    if (!tried.has(key) && works(runner, line, flags, remedy)) found.push(remedy);
    tried.add(key);
  }
  return found;
}
