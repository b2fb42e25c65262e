/** A command, its input, its output and how it fares on the other systems, as blocks of Markdown. */
import type { CommandView, FlowView } from '../../../engine/command/check/describe.ts';
import { type Message, msg, plural, sentences } from '../../../engine/message.ts';
import { SYSTEM_NAMES } from '../../../engine/systems/tools.ts';
import { inWords, t } from '../../locales/words.ts';
import { headlineOf } from '../../panels/pattern/problems/groups.ts';
import {
  type Entry,
  groupsApart,
  inOrder,
  isProblem,
  withoutNamed,
} from '../../panels/pattern/problems/problems.ts';
import { differsInPadding, sameInWords } from '../../words/coverage.ts';
import { hasText, type OpenWork } from '../../work/work.ts';
import type { Printed } from '../../worker/findings/running.ts';
import { captioned, chooseLines, debuggedPart, inputPart, outputPart, quoted } from './excerpts.ts';
import { flowIn, isShort, type Outcome } from './outcome.ts';
import { bullets, paragraph, prose } from './syntax.ts';

const MOST = { printedFrom: 4, problems: 3 };

/** The lines that the first of the output came from, and the first two that no line of it came from. */
function usefulLines(printed: Printed | undefined): number[] {
  const origins = new Set(printed?.page?.lines.map(({ origin }) => origin + 1).filter((line) => line > 0));
  if (origins.size === 0) return [];
  // Past the end of the page, we do not know which lines are printed.
  const known = Math.max(...origins) + (printed!.page!.hasMore ? 0 : 2);
  const others: number[] = [];
  for (let line = 1; line <= known && others.length < 2; line++) if (!origins.has(line)) others.push(line);
  return [...[...origins].slice(0, MOST.printedFrom), ...others];
}

function valuesPart({ variables }: OpenWork, view: CommandView | undefined): string[] {
  const items = [...(view?.variables ?? []), ...(view?.files ?? [])]
    .filter(({ name }) => Object.hasOwn(variables, name))
    .map(({ name, label }) => t`${quoted(label)} contains ${quoted(variables[name])}`);
  return [bullets(items)];
}

function printedPart(work: OpenWork, { page, count }: Printed): string[] {
  if (!page?.lines.length) return [];
  return outputPart(page, (shown, isAll) => {
    if (isShort(work))
      return isAll ? msg`**Output**` : msg`**Output** (the first ${shown} of ${count} lines)`;
    return isAll
      ? msg`**Output** (for the whole input)`
      : msg`**Output** (for the whole input, the first ${shown} of ${count} lines)`;
  });
}

function endingOf({ ending, count, page }: Printed): Message {
  if (!ending) return msg`The run had not finished.`;
  if ('error' in ending) return sentences(msg`The command fails.`, ending.error);
  if ('stop' in ending)
    return sentences(
      page ? msg`This is not the final output.` : msg`Leftmost cannot tell what the command prints.`,
      ending.stop,
      !!ending.next && msg`The output above is the input of \`${ending.next}\`.`,
    );
  const { status, note } = ending;
  return sentences(
    plural(count, msg`${count} line, exit status ${status}.`, msg`${count} lines, exit status ${status}.`),
    note,
  );
}

function resultOf(work: OpenWork, flow: FlowView | undefined, { command, printed }: Outcome): string {
  if (command && !flow) return t`Leftmost cannot run any tool in this command.`;
  if (flow?.harm) return prose(sentences(msg`No output is shown.`, flow.harm));
  if (!flow || !printed) return t`The run had not finished.`;
  const remarks = sentences(
    endingOf(printed),
    flow.literal !== null &&
      !hasText(work.subject, flow.literal) &&
      msg`This result is for the input above, not for the text in the command.`,
    flow.isInPlace && msg`With \`-i\`, the output becomes the file’s new text.`,
    flow.sink !== null && msg`The output goes to ${flow.sink}, and not to standard output.`,
  );
  const part = quoted(work.command!.slice(...flow.span));
  return flow.isWholeLine ? prose(remarks) : paragraph(prose(remarks), t`Only ${part} was run.`);
}

/** As under the editor, no system is called the same if a problem names it. */
function systemsPart({ command, report, onSubject, elsewhere }: Outcome): string[] {
  if (!command || command.isHarmful) return [];
  if (!report || !onSubject || !elsewhere) return [t`**Other systems:** the comparison had not finished.`];
  // One subject is not all that a script reads, so there it settles nothing.
  const settled: readonly string[] = command.flows.length > 1 ? [] : onSubject.settles;
  const entries = inOrder(
    [...report.problems.filter(({ code }) => !settled.includes(code)), ...onSubject.problems].map(
      ({ severity, message, systems }): Entry => ({ severity, message, systems, fixes: [] }),
    ),
  ).filter((entry) => isProblem(entry) && entry.systems!.length > 0);
  const systems = { comparison: elsewhere, isStale: false, portable: null };

  const unnamed = withoutNamed(systems, entries);
  const same = sameInWords(unnamed);
  // What is the same is told together with a difference in padding alone.
  const rows = elsewhere.rows.filter((row) => !(same && differsInPadding(row) && unnamed.rows.includes(row)));
  const apart = { ...systems, comparison: { ...elsewhere, rows } };

  const differences = groupsApart({ entries, systems: apart, isStale: false }).map((group) => {
    const { verdict } = group;
    const headline = prose(msg`${headlineOf(group)}.`);
    if (!('where' in verdict))
      return 'message' in verdict ? paragraph(headline, prose(verdict.message)) : headline;
    const [actual, expected] = [verdict.actual, verdict.expected].map((line) =>
      line ? quoted(line.text) : msg`no line`,
    );
    const example = msg`${prose(verdict.where)} on ${group.names[0]}: ${actual} instead of ${expected}.`;
    // The problems below would say the cause again.
    const cause = entries.length === 0 && verdict.cause ? [prose(verdict.cause)] : [];
    return paragraph(headline, inWords(example), ...cause);
  });
  const more = entries.length - MOST.problems;
  const items = [
    ...differences,
    ...entries.slice(0, MOST.problems).map(({ message }) => prose(message)),
    ...(more > 0
      ? [
          inWords(
            plural(
              more,
              msg`The link shows ${more} more problem.`,
              msg`The link shows ${more} more problems.`,
            ),
          ),
        ]
      : []),
    ...(same ? [prose(same)] : []),
  ];
  return items.length > 0 ? [t`**Portability**`, bullets(items)] : [];
}

export function commandBlocks(work: OpenWork, outcome: Outcome): string[] {
  const { command: view, printed } = outcome;
  const flow = view?.flows[flowIn(view, work)];
  const system = SYSTEM_NAMES[work.system];
  const head = [
    ...captioned(msg`**Command**`, work.command!.replace(/\n+$/, ''), 'sh'),
    ...valuesPart(work, view),
    ...debuggedPart(work),
  ];
  // That line goes only to the regex, so a run without the subject says nothing of it.
  if (work.debugged && work.subject.length === 0) return head;
  return [
    ...head,
    ...inputPart(work, chooseLines(work, usefulLines(printed))),
    ...(printed && !flow?.harm ? printedPart(work, printed) : []),
    t`**Result** (simulated for ${system}): ${resultOf(work, flow, outcome)}`,
    ...systemsPart(outcome),
  ];
}
