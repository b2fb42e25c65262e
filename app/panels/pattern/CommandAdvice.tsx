/** The notes on a command: its own, those on the regex at the cursor, and warnings on the other regexes. */
import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import type { CommandProblem } from '../../../engine/command/check/describe.ts';
import { isOfSource, useCommandAnswers, useCommandFinding } from '../../connection/commandWorker.ts';
import { useResults } from '../../connection/results.ts';
import { currentView, showRegex, takeSource, useRegex } from '../../view/commandMode.ts';
import { shortened } from '../../words/visible.ts';
import { Advice } from './Advice.tsx';
import type { Entry } from './Notes.tsx';

function entryOf({ severity, message, fix }: CommandProblem, isCurrent: () => boolean): Entry {
  const fixes = fix
    ? [{ label: fix.label, pattern: fix.source.line, run: () => isCurrent() && takeSource(fix.source) }]
    : [];
  return { severity, message, fixes };
}

export function CommandAdvice(): ReactNode {
  const view = useCommandAnswers(({ command }) => command);
  const [regex, index] = useRegex();
  const hasError = useResults(({ reading }) => Boolean(reading?.error));
  const notes = view?.notes.filter(
    ({ only = index, repeats }) => only === index && !(hasError && repeats === index),
  );
  const answer = useCommandFinding('perlFix', regex?.isPerl ? { regex: index } : null);
  const fix = answer?.isCurrent ? answer.fix : null;
  // Where the system has no `-P`, the fix is the answer to its refusal.
  const severity = regex?.perl ? 'info' : 'error';
  const perlEntries = fix
    ? [
        entryOf({ code: 'tool-usage', severity, message: fix.message, span: null, fix }, () =>
          isOfSource(answer!),
        ),
      ]
    : [];
  const others = useCommandAnswers(({ warnings }) => warnings)?.all.filter(({ regex }) => regex !== index);
  return (
    <Advice
      before={[...perlEntries, ...(notes ?? []).map((note) => entryOf(note, () => currentView() === view))]}
      after={others?.map(({ regex, pattern, message }) => ({
        severity: 'warning',
        message: msg`In \`${shortened(pattern, 24)}\`: ${message}`,
        fixes: [{ label: 'Go to that regex', run: () => showRegex(regex) }],
      }))}
      hasPattern={regex !== undefined && !regex.isPerl}
    />
  );
}
