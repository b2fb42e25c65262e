/** An exercise whose answer is a pattern: the lines that it shows, and the grader's verdict. */
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Message } from '../../engine/message.ts';
import type { Syntax } from '../../engine/options.ts';
import { useFinding } from '../connection/matchWorker.ts';
import { type FindingAnswer, useIsCurrent, useLooksStale, useResults } from '../connection/results.ts';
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
      <dt>Wanted</dt>
      <dd>{wanted}</dd>
      <dt>Yours</dt>
      <dd>{yours}</dd>
    </dl>
  );
}

function FaultInWords({ fault }: { fault: PatternFault }): ReactNode {
  const line = <Line text={fault.line} />;
  if (fault.line === '' && fault.kind === 'unwanted')
    return <p>Your pattern matches an empty line, and it must not.</p>;
  if (fault.line === '' && fault.kind === 'missed') return <p>An empty line must match too.</p>;
  switch (fault.kind) {
    case 'missed':
      return <p>This line must match, and your pattern finds nothing in it: {line}</p>;
    case 'too slow':
      return <p>Your pattern is too slow to try on this line: {line}</p>;
    case 'unwanted':
      return (
        <p>
          This line must not match, but your pattern{' '}
          {fault.found[0] === fault.found[1] ? 'has an empty match in it' : 'matches it'}:{' '}
          <Line text={fault.line} spans={[fault.found]} />
        </p>
      );
    case 'misshapen':
      return (
        <p>
          Your pattern marks text that the task does not describe:{' '}
          <Line text={fault.line} spans={[fault.found]} />
        </p>
      );
    case 'matches':
      return (
        <>
          <p>Your pattern marks the wrong text in this line.</p>
          <Contrast
            wanted={<Line text={fault.line} spans={fault.wanted} />}
            yours={<Line text={fault.line} spans={fault.found} />}
          />
        </>
      );
    case 'no group':
      return <p>Your pattern has no group {fault.group}. Put parentheses around the part to capture.</p>;
    case 'group':
      return (
        <>
          <p>
            Group <GroupBadge group={fault.group} /> is wrong in this line: {line}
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
    ? ['This exercise asks for a pattern, and not a command.', 'Leave the command', { command: null }]
    : syntax && options.syntax !== syntax
      ? [`This exercise asks for a ${syntax.toUpperCase()}.`, 'Switch back', { options: { syntax } }]
      : !options.lines
        ? ['This exercise takes each line by itself.', 'Match line by line', { options: { lines: true } }]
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
  moral?: Message | string;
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
      <Samples label="Must match" samples={matches} passes={grade?.passes} />
      {rejects.length > 0 && (
        <Samples label="Must not match" samples={rejects} passes={grade?.passes.slice(matches.length)} />
      )}
      <AnswerField field="pattern" />
      <VerdictArea>
        {obstacle}
        {isRight && <Right moral={moral} />}
        {grade?.fault && (
          <Wrong action={{ label: 'Debug', run: () => debug(grade.fault!) }}>
            {grade.passes.every(Boolean) && (
              <p className="muted">The lines above pass, but not every line does.</p>
            )}
            <FaultInWords fault={grade.fault} />
          </Wrong>
        )}
      </VerdictArea>
      {isDebugging && <SmallButton onClick={restoreSubject}>Back to the exercise’s lines</SmallButton>}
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
