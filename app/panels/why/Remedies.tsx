/** The changes that would make the selected line match. The harmless ones come first. */
import { type ReactNode, useMemo } from 'react';
import type { Harm } from '../../../engine/command/check/trial/harm.ts';
import type { Remedy } from '../../../engine/explain/remedies.ts';
import { identityOf, isSame, msg, plural } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords } from '../../locales/words.ts';
import { FixOffer } from '../../ui/FixOffer.tsx';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { Prose, Quote } from '../../ui/Quote.tsx';
import { useLast } from '../../ui/useLast.ts';
import { useTrials } from '../../view/commandTrials.ts';
import { showWhy } from '../../view/tabs.ts';
import {
  canChangeMatching,
  changeMatching,
  convertLineEnds,
  isOfPattern,
  lookAt,
  useWork,
} from '../../work/store.ts';
import { harmlessFirst, headingOf, type Judged } from './harmless.ts';

function Caution({ harm }: { harm: Harm }): ReactNode {
  if (harm.kind === 'swallows') {
    return (
      <Phrase message={msg`The replacement also removes ${PLACE} from this line.`}>
        <Quote text={harm.text} most={33} />
      </Phrase>
    );
  }
  const { count } = harm;
  return inWords(
    plural(
      count,
      msg`It also changes the output for ${count} line that already matches.`,
      msg`It also changes the output for ${count} lines that already match.`,
    ),
  );
}

function apply(remedy: Remedy, line: number): void {
  if (remedy.convertLineEnds) convertLineEnds();
  else changeMatching(remedy);
  lookAt({ focus: { kind: 'cursor', at: useWork.getState().subject.line(line).from } });
  showWhy();
}

/** Neighbours that have the same message share it. */
function groupsOf(all: Judged[]): Judged[][] {
  const groups: Judged[][] = [];
  for (const one of all) {
    const last = groups.at(-1);
    if (last && isSame(last[0].remedy.message, one.remedy.message)) last.push(one);
    else groups.push([one]);
  }
  return groups;
}

export function Remedies({ picture, line: [start] }: { picture: Picture; line: Span }): ReactNode {
  const { remedies: answer, revision, subject, loads } = picture;
  const { number: line } = subject.lineAt(start);
  const remedies = useMemo(() => answer?.all.filter(canChangeMatching) ?? [], [answer]);
  const trials = useTrials(remedies);
  // In a command they are put in order in a pause, and until then the last ones for this line stay.
  const shown = useLast(
    useMemo(() => {
      if (!answer?.isDone || !trials) return undefined;
      const all = harmlessFirst(remedies, trials);
      return { all, isAnyFound: answer.all.length > 0, revision, subject, loads, line };
    }, [answer, remedies, trials, revision, subject, loads, line]),
  );
  if (shown?.line !== line || shown.loads !== loads) return null;
  const { all } = shown;
  if (all.length === 0) {
    const message = shown.isAnyFound
      ? msg`This line would match with an option that this command does not have.`
      : msg`Leftmost found no small change to the pattern that makes this line match.`;
    return <p>{inWords(message)}</p>;
  }

  const { text: selected } = subject.lineAt(start);
  const Heading = all[0].standing === 'harmless' ? 'h3' : 'p';
  const isCurrent = (): boolean => isOfPattern(shown) && shown.subject === useWork.getState().subject;
  return (
    <>
      <Heading>{inWords(headingOf(all))}</Heading>
      {groupsOf(all).map((group, i) => {
        const { message } = group[0].remedy;
        const offers = group.map(({ remedy, harm }, i) => (
          <FixOffer
            key={i + identityOf(remedy.label)}
            fix={{ ...remedy, selected }}
            isCurrent={isCurrent}
            onApply={() => apply(remedy, line)}
          >
            {harm && (
              <>
                {' '}
                <span className="fix-caution">
                  <Caution harm={harm} />
                </span>
              </>
            )}
          </FixOffer>
        ));
        return (
          <p key={i} className="remedy">
            {message && <Prose>{message}</Prose>} {offers}
          </p>
        );
      })}
    </>
  );
}
