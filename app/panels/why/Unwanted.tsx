/** For a match that is not wanted: what let it through, and what would rule it out. */
import { type ReactNode, useMemo } from 'react';
import { msg } from '../../../engine/message.ts';
import { useCommandAnswers } from '../../connection/commandWorker.ts';
import { useAsk } from '../../connection/matchWorker.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { notify } from '../../notices.ts';
import { Awaited } from '../../ui/Awaited.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { indexIn } from '../../view/lens.ts';
import { addTests } from '../../work/addLines.ts';
import { ownWork, useWork } from '../../work/store.ts';
import type { UnwantedQuestion } from '../../worker/findings/unwanted.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Leniencies } from './Leniencies.tsx';
import { Narrowings } from './Narrowings.tsx';
import './unwanted.css';

const SUBJECT_SENT = 40_000;

/** While a test line stands in, the worker does not have the subject, whose matches a fix should keep too. */
function useHiddenSubject(): UnwantedQuestion['subject'] {
  const hidden = useWork(({ standIn, lens }) => standIn && (lens?.text ?? ownWork().subject));
  return useMemo(() => {
    if (!hidden) return null;
    const isAll = hidden.length <= SUBJECT_SENT;
    return { text: hidden.sliceString(0, isAll ? hidden.length : hidden.lineAt(SUBJECT_SENT).from), isAll };
  }, [hidden]);
}

/** Whether the regex at the cursor is one whose matched text the command does not use. */
function useIsTest(): boolean {
  const regex = useWork((work) => (work.command === null ? null : work.regex));
  return useCommandAnswers(
    ({ command }) => regex !== null && (command?.regexes[indexIn(command, regex)]?.isTest ?? false),
  );
}

function AddTest({ line }: { line: string }): ReactNode {
  const isTest = useWork(({ tests }) => tests.some(({ text }) => text === line));
  function add(): void {
    if (addTests([{ text: line, mustMatch: false }]))
      notify('added', 'done', msg`Added as a line that must not match.`);
  }
  return (
    <SmallButton aria-disabled={isTest} onClick={add}>
      {inWords(isTest ? msg`This line is a test` : msg`Add a test: this line must not match`)}
    </SmallButton>
  );
}

interface Props {
  picture: Picture;
  match: SelectedMatch;
  /** The match is in a test line that must have none. */
  isWholeLine: boolean;
}

export function Unwanted({ picture, match, isWholeLine }: Props): ReactNode {
  const tests = useWork((work) => work.tests);
  const isReplaced = useWork(({ command, replacement }) => command === null && Boolean(replacement));
  const subject = useHiddenSubject();
  const isTest = useIsTest();
  useAsk('leniency', { tests, isWholeLine, isReplaced, isTest, subject });
  const { leniency } = picture;
  const span = match.groups[0]!;

  return (
    <div className="unwanted">
      <h3>{inWords(isWholeLine ? msg`Why this line matches, although it must not` : msg`Why it matches`)}</h3>
      {leniency?.narrowings ? (
        <>
          <Leniencies picture={picture} span={span} answer={leniency} isWholeLine={isWholeLine} />
          <Narrowings picture={picture} found={leniency.narrowings} />
          {!subject && leniency.isAlone && <AddTest line={picture.subject.lineAt(span[0]).text} />}
        </>
      ) : (
        <Awaited className="muted">{t`Trying changes…`}</Awaited>
      )}
    </div>
  );
}
