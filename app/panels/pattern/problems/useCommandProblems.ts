/** The problems of a command or a script: its report, the advice on the regex at the cursor, and the other systems. */
import { applyFix } from '../../../../engine/applyFix.ts';
import type { CommandProblem } from '../../../../engine/command/check/describe.ts';
import type { ScriptProblem } from '../../../../engine/command/check/report/problem.ts';
import type { CommandSource } from '../../../../engine/command/line/read.ts';
import { msg } from '../../../../engine/message.ts';
import type { Span } from '../../../../engine/span.ts';
import {
  type CommandAnswers,
  commandWorker,
  isOfSource,
  useCommandAnswers,
} from '../../../connection/commandWorker.ts';
import { useAskInPauses } from '../../../connection/pause.ts';
import { showInCommand } from '../../../editors/command.ts';
import { IS_EMBEDDED } from '../../../links/embedded.ts';
import { takeSource, useRegex } from '../../../view/commandMode.ts';
import { useIsTaught, useLayout } from '../../../view/layout.ts';
import { useWork } from '../../../work/store.ts';
import { toText } from '../../../work/work.ts';
import { portableOf } from './portable.ts';
import { type Entry, inOrder, type Problems, type Systems } from './problems.ts';
import { useAdvice } from './useAdvice.ts';

type Answer = { input: CommandSource };

function placesIn(answer: Answer): (span: Span | null | undefined) => Entry['place'] {
  const text = toText(answer.input.line.trimEnd());
  return (span) =>
    span
      ? {
          start: span[0],
          line: text.lines > 1 ? text.lineAt(Math.min(span[0], text.length)).number : null,
          isCurrent: () => isOfSource(answer),
          show: () => showInCommand(span),
        }
      : undefined;
}

function noteEntries(view: Answer, notes: CommandProblem[]): Entry[] {
  const placeOf = placesIn(view);
  return notes.map(({ code, severity, message, span, fix }) => ({
    code,
    severity,
    message,
    place: placeOf(span),
    fixes: fix
      ? [{ label: fix.label, isCurrent: () => isOfSource(view), run: () => takeSource(fix.source) }]
      : [],
  }));
}

export const safeCount = (problems: readonly ScriptProblem[]): number =>
  problems.filter(({ fixes }) => fixes.some(({ isSafe }) => isSafe)).length;

/** `isTried` has the fixes of a regex run on the subject. */
function reportEntries(
  report: Answer,
  problems: ScriptProblem[],
  { marksSafe = false, isTried = false } = {},
): Entry[] {
  const placeOf = placesIn(report);
  return problems.map(({ code, severity, message, span, systems, example, fixes, regex }) => ({
    code,
    severity,
    message,
    systems,
    example: example?.message,
    place: placeOf(span),
    fixes: fixes.map((fix) => ({
      label: fix.label,
      candidate:
        !isTried || regex === undefined
          ? undefined
          : isOfSource(report)
            ? { regex, edits: fix.edits }
            : 'outdated',
      caution: fix.caveat ?? (fix.isSafe && marksSafe ? msg`safe` : undefined),
      isCurrent: () => isOfSource(report),
      run: () => takeSource(applyFix(report.input, fix)),
    })),
  }));
}

const askForSystems = (): (() => void) => commandWorker.ask('elsewhere', {});
const askAboutSubject = (): (() => void) => commandWorker.ask('onSubject', {});

function useSystems(isScript: boolean): Systems | null {
  useAskInPauses(askForSystems);
  const comparison = useCommandAnswers(({ elsewhere }) => elsewhere);
  const isStale = useCommandAnswers(
    ({ revision, source }) => revision !== comparison?.revision || !isOfSource(comparison, source),
  );
  const isHarmful = useCommandAnswers(({ command }) => command?.isHarmful);
  const isTaught = useIsTaught('systems');
  if (!comparison || isHarmful || !isTaught) return null;
  // A script has Fix all, which one part with no portable form does not hold up.
  if (isScript) return { comparison: { ...comparison, portable: null }, isStale, portable: null };
  const portable = portableOf(
    comparison,
    ({ line }) => line,
    () => isOfSource(comparison),
    takeSource,
  );
  return { comparison, isStale, portable };
}

export function useCommandProblems(): Problems & { report: CommandAnswers['report'] } {
  const view = useCommandAnswers(({ command }) => command);
  const report = useCommandAnswers((answers) => answers.report);
  useAskInPauses(askAboutSubject);
  const onSubject = useCommandAnswers((answers) => answers.onSubject);
  const isBehind = useCommandAnswers(({ source }) => !report || !isOfSource(report, source));
  const isScript = useLayout(({ job }) => job === 'script');
  // An embedded view may have no Problems panel, and the line must still explain what the editor underlines.
  const knowsSystems = useIsTaught('systems') || IS_EMBEDDED;
  const system = useWork((work) => work.system);
  const [regex, index] = useRegex();
  const [advice, isStale] = useAdvice(regex !== undefined && !regex.isPerl);
  const systems = useSystems(isScript);
  if (!view) return { entries: [], isStale: false, systems: null, report };

  // The advice has tried its fixes on the subject, so it stands for the report's word on the same thing.
  const isAdvised = ({ regex, code, severity }: ScriptProblem): boolean =>
    !isScript &&
    regex === index &&
    advice.some(
      (entry) =>
        entry.code === code || (entry.errorName && severity === 'error' && code === 'invalid-pattern'),
    );
  // One subject is not all that a script reads, so there it settles nothing.
  const settled: readonly string[] = isScript ? [] : (onSubject?.settles ?? []);
  const reported = report?.problems.filter(
    (problem) =>
      !settled.includes(problem.code) &&
      (!problem.isAtCursor || problem.regex === index) &&
      (knowsSystems || problem.systems.length === 0 || problem.systems.includes(system)) &&
      !isAdvised(problem),
  );
  // The report takes longer than the reading, whose errors are shown at once.
  const early = view.notes.filter(
    ({ only = index, repeats, severity, code }) =>
      only === index &&
      repeats !== index &&
      (code === 'no-pattern' ||
        !report ||
        (isBehind && severity === 'error' && !report.problems.some((other) => other.code === code))),
  );
  // In a script, the count must not change as the cursor moves.
  const place = placesIn(view)(regex?.spans[0]);
  const advised = isScript
    ? advice
        .filter(
          ({ code }) =>
            code && !report?.problems.some((other) => other.regex === index && other.code === code),
        )
        .map((entry): Entry => ({ ...entry, severity: 'info', isOpen: false, place }))
    : advice.map((entry): Entry => ({ ...entry, place: place?.line ? place : undefined }));
  const fromReport = [
    ...(report
      ? reportEntries(report, reported!, {
          marksSafe: safeCount(report.problems) > 1,
          isTried: !isScript,
        })
      : []),
    ...(onSubject && knowsSystems ? reportEntries(onSubject, onSubject.problems) : []),
  ];
  // Those of the chosen system come first. GNU is chosen from the start, so there a script keeps the order of its lines.
  const isOwn = ({ systems = [] }: Entry): boolean =>
    (isScript && system === 'gnu') || systems.length === 0 || systems.includes(system);
  const entries = [
    ...noteEntries(view, early),
    ...fromReport.filter(isOwn),
    ...advised,
    ...fromReport.filter((entry) => !isOwn(entry)),
  ];
  return { entries: inOrder(entries), isStale: isStale && !isScript, systems, report };
}
