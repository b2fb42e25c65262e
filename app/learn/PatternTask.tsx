/** An exercise whose answer is a pattern: the lines that it shows, and the grader's verdict. */
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { type Message, msg } from '../../engine/message.ts';
import type { Syntax } from '../../engine/options.ts';
import type { Span } from '../../engine/span.ts';
import { useFinding } from '../connection/matchWorker.ts';
import { type FindingAnswer, useIsCurrent, useLooksStale, useResults } from '../connection/results.ts';
import { t } from '../locales/words.ts';
import { Phrase, PLACE, placeOf } from '../ui/Phrase.tsx';
import { GroupBadge, Prose, Quote } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { Tick } from '../ui/Tick.tsx';
import { changeWork, restoreSubject, standIn, useWork } from '../work/store.ts';
import type { InputOf, OutputOf } from '../worker/findings/index.ts';
import type { ShownLine } from '../worker/findings/sharedPattern.ts';
import type { PatternFault, PatternGrade } from '../worker/grading/pattern.ts';
import { AnswerField } from './AnswerField.tsx';
import { patternGoal, readSample } from './goals.ts';
import type { PatternExercise } from './lessons/types.ts';
import { Groups, Line } from './Lines.tsx';
import { Right, VerdictArea, Wrong } from './Outcome.tsx';
import { recordSolved } from './progress.ts';
import { turnTo } from './sights.ts';

function Contrast({ wanted, yours }: { wanted: ReactNode; yours: ReactNode }): ReactNode {
  return (
    <dl>
      <dt>{t`Expected`}</dt>
      <dd>{wanted}</dd>
      <dt>{t`Actual`}</dt>
      <dd>{yours}</dd>
    </dl>
  );
}

function FaultInWords({ fault }: { fault: PatternFault }): ReactNode {
  const withLine = (message: Message, found?: Span): ReactNode => (
    <p>
      <Phrase message={message}>
        <Line text={fault.line} spans={found && [found]} />
      </Phrase>
    </p>
  );
  if (fault.line === '' && fault.kind === 'unwanted')
    return <p>{t`An empty line must not match, but your pattern matches it.`}</p>;
  if (fault.line === '' && fault.kind === 'missed') return <p>{t`An empty line must match too.`}</p>;
  switch (fault.kind) {
    case 'missed':
      return withLine(msg`This line must match, but your pattern finds nothing in it: ${PLACE}`);
    case 'too slow':
      return withLine(msg`Your pattern is too slow to test on this line: ${PLACE}`);
    case 'unwanted':
      return withLine(
        fault.found[0] === fault.found[1]
          ? msg`This line must not match, but your pattern has an empty match in it: ${PLACE}`
          : msg`This line must not match, but your pattern matches it: ${PLACE}`,
        fault.found,
      );
    case 'misshapen':
      return withLine(msg`Your pattern matches text that the task does not describe: ${PLACE}`, fault.found);
    case 'matches':
      return (
        <>
          <p>{t`Your pattern matches the wrong text in this line.`}</p>
          <Contrast
            wanted={<Line text={fault.line} spans={fault.wanted} />}
            yours={<Line text={fault.line} spans={fault.found} />}
          />
        </>
      );
    case 'no group':
      return (
        <p>{t`Your pattern has no group ${fault.group}. Put parentheses around the part that you want to capture.`}</p>
      );
    case 'group':
      return (
        <>
          <p>
            <Phrase message={msg`Group ${PLACE} is wrong in this line: ${placeOf(1)}`}>
              <GroupBadge group={fault.group} />
              <Line text={fault.line} />
            </Phrase>
          </p>
          <Contrast
            wanted={<Quote text={fault.line} span={fault.wanted} />}
            yours={<Quote text={fault.line} span={fault.found} />}
          />
        </>
      );
  }
}

function Samples({
  label,
  samples,
  passes,
}: {
  label: string;
  samples: ShownLine[];
  passes?: boolean[];
}): ReactNode {
  return (
    <figure className="listing cases">
      <figcaption>{label}</figcaption>
      <ul>
        {samples.map(({ text, spans, groups }, i) => (
          <li key={text}>
            <span className={passes && (passes[i] ? 'passes' : 'fails')}>
              {passes && <Tick passes={passes[i]} size={14} />}
            </span>
            <div>
              <Line text={text} spans={spans} />
              {groups.some((group) => group !== undefined) && (
                <div>
                  <Groups groups={groups} />
                </div>
              )}
            </div>
          </li>
        ))}
      </ul>
    </figure>
  );
}

/** A result is kept until the next one comes. But one from before the answer was begun says nothing of the answer. */
function useIfOfAnswer<Result extends { revision: number }>(result: Result | undefined): Result | undefined {
  const { revision, pattern } = useWork(useShallow(({ revision, pattern }) => ({ revision, pattern })));
  const [since, setSince] = useState(() => useWork.getState().patternSince);
  if (pattern === '' && since <= revision) setSince(revision + 1);
  return result && result.revision >= since ? result : undefined;
}

/** Why the work in the panels is not an answer to be graded, with the way out. */
function useObstacle(syntax: Syntax | undefined): ReactNode {
  const isCommand = useWork(({ command }) => command !== null);
  const options = useWork((work) => work.options);
  const error = useIfOfAnswer(useResults(({ reading }) => reading))?.error;
  const [message, label, change] = isCommand
    ? [msg`This exercise asks for a pattern, not a command.`, msg`Switch to a pattern`, { command: null }]
    : syntax && options.syntax !== syntax
      ? [
          syntax === 'bre' ? msg`This exercise asks for a BRE.` : msg`This exercise asks for an ERE.`,
          msg`Switch back`,
          { options: { syntax } },
        ]
      : !options.lines
        ? [
            msg`In this exercise, each line is searched separately.`,
            msg`Match line by line`,
            { options: { lines: true } },
          ]
        : [error?.message];
  return (
    message && (
      <Wrong action={label && change ? { label, run: () => changeWork(change) } : undefined}>
        <p>
          <Prose>{message}</Prose>
        </p>
      </Wrong>
    )
  );
}

function debug({ line }: PatternFault): void {
  standIn(line);
  turnTo('why');
}

interface Graded<Grade> {
  obstacle: ReactNode;
  /** It may be that of the answer a key ago. */
  grade: Grade | undefined;
  isRight: boolean;
}

/** Has the pattern in the panels graded, and records the exercise `id` as solved when it is right. */
export function usePatternGrade<Name extends 'patternGrade' | 'solutionGrade'>(
  name: Name,
  goal: InputOf<Name>,
  id: string,
  syntax?: Syntax,
): Graded<OutputOf<Name>> {
  const obstacle = useObstacle(syntax);
  const isGraded = useWork(({ pattern }) => pattern !== '') && !obstacle;
  const last = useIfOfAnswer(
    useFinding(name, isGraded ? goal : null) as (FindingAnswer<Name> & PatternGrade) | undefined,
  );
  const [isCurrent, isStale] = [useIsCurrent(last), useLooksStale(last)];
  const grade = JSON.stringify(last?.input) === JSON.stringify(goal) && !isStale ? last : undefined;
  const isRight = grade?.fault === null && isCurrent;
  useEffect(() => void (isRight && recordSolved(id)), [id, isRight]);
  return { obstacle, grade, isRight };
}

interface PatternAnswerProps extends Graded<PatternGrade> {
  matches: ShownLine[];
  rejects: ShownLine[];
  moral?: Message;
}

export function PatternAnswer({
  matches,
  rejects,
  moral,
  obstacle,
  grade,
  isRight,
}: PatternAnswerProps): ReactNode {
  const isDebugging = useWork((work) => work.standIn !== null);
  return (
    <>
      <Samples label={t`Must match`} samples={matches} passes={grade?.passes} />
      {rejects.length > 0 && (
        <Samples label={t`Must not match`} samples={rejects} passes={grade?.passes.slice(matches.length)} />
      )}
      <AnswerField field="pattern" />
      <VerdictArea>
        {obstacle}
        {isRight && <Right moral={moral} />}
        {grade?.fault && (
          <Wrong action={{ label: msg`Debug`, run: () => debug(grade.fault!) }}>
            {grade.passes.every(Boolean) && (
              <p className="muted">{t`Your pattern is right for the lines above, but not for every line.`}</p>
            )}
            <FaultInWords fault={grade.fault} />
          </Wrong>
        )}
      </VerdictArea>
      {isDebugging && <SmallButton onClick={restoreSubject}>{t`Back to the exercise’s lines`}</SmallButton>}
    </>
  );
}

export function PatternTask({ exercise }: { exercise: PatternExercise }): ReactNode {
  const { id, matches, rejects, moral, syntax } = exercise;
  const goal = useMemo(() => patternGoal(exercise), [exercise]);
  const graded = usePatternGrade('patternGrade', goal, id, syntax);
  return (
    <PatternAnswer
      {...graded}
      matches={matches.map(readSample)}
      rejects={rejects.map(readSample)}
      moral={moral}
    />
  );
}
