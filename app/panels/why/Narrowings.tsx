/** The changes that would rule the selected match out, each with what it does to the other matches. */
import type { ReactNode } from 'react';
import type { Narrowings as Found } from '../../../engine/explain/narrowing/narrow.ts';
import type { Narrowing } from '../../../engine/explain/narrowing/ranking.ts';
import type { Lines } from '../../../engine/lint/evidence.ts';
import { identityOf, type Message, msg, plural } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { FixOffer } from '../../ui/FixOffer.tsx';
import { Note } from '../../ui/Note.tsx';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { InOrder, Quote } from '../../ui/Quote.tsx';
import { SentenceGap } from '../../ui/SentenceGap.tsx';
import { showWhy } from '../../view/tabs.ts';
import { visible } from '../../words/visible.ts';
import { canChangeMatching, changeMatching, isOfPattern, useWork } from '../../work/store.ts';

/** A longer pattern is shown only in the button's tooltip. */
const LONGEST_SHOWN = 48;

const OBSTACLES: Record<NonNullable<Found['obstacle']>, Message> = {
  nothing: msg`Leftmost found no small change that removes this match.`,
  others: msg`Leftmost found no small change that removes this match and keeps the other matches.`,
  tests: msg`Leftmost found no small change that removes this match and does not break a test.`,
  limit: msg`Leftmost cannot try changes, because this pattern is too slow.`,
};

function Said({ message, example, tone }: { message: Message; example?: string; tone?: 'bad' }): ReactNode {
  return (
    <>
      <span className={tone}>
        <Phrase message={message}>{example !== undefined && <Quote text={example} most={33} />}</Phrase>
      </span>
      <SentenceGap />
    </>
  );
}

function Others({
  fix: { pattern, kept, alike, lost, added, remains, takesIn },
}: {
  fix: Narrowing;
}): ReactNode {
  const said = (
    lines: Lines | null,
    one: Message,
    many: (count: number) => Message,
    tone?: 'bad',
  ): ReactNode =>
    lines && (
      <Said message={plural(lines.count, one, many(lines.count))} example={lines.example} tone={tone} />
    );
  return (
    <span className="others">
      {pattern !== undefined && pattern.length <= LONGEST_SHOWN && (
        <>
          <code className="narrowed">
            <InOrder>{visible(pattern)}</InOrder>
          </code>{' '}
        </>
      )}
      {remains !== null && <Said message={msg`The match becomes ${PLACE}.`} example={remains} />}
      {kept > 0 && (
        <Said message={plural(kept, msg`It keeps 1 other match.`, msg`It keeps ${kept} other matches.`)} />
      )}
      {said(
        alike,
        msg`It also removes 1 match for the same reason, in ${PLACE}.`,
        (count) => msg`It also removes ${count} matches for the same reason, for example in ${PLACE}.`,
      )}
      {said(
        lost,
        msg`It also removes 1 match that you may want, in ${PLACE}.`,
        (count) => msg`It also removes ${count} matches that you may want, for example in ${PLACE}.`,
        'bad',
      )}
      {said(
        added,
        msg`It finds 1 new match, in ${PLACE}.`,
        (count) => msg`It finds ${count} new matches, for example in ${PLACE}.`,
        'bad',
      )}
      {takesIn === 'text' && (
        <Said
          message={msg`Each match then includes the text beside it. This affects ${PLACE} and replacements.`}
          example="grep -o"
        />
      )}
      {takesIn === 'blank' && (
        <Said message={msg`The match then includes that whitespace, so the whitespace is replaced too.`} />
      )}
    </span>
  );
}

interface Props {
  picture: Picture;
  found: Found & { isPartial: boolean };
}

export function Narrowings({ picture, found }: Props): ReactNode {
  const fixes = found.fixes.filter(canChangeMatching);
  if (fixes.length === 0) return <Note severity="info" message={OBSTACLES[found.obstacle ?? 'nothing']} />;
  return (
    <>
      <h3>
        {inWords(
          plural(
            fixes.length,
            msg`One change removes this match`,
            msg`Each of these changes removes this match`,
          ),
        )}
      </h3>
      {fixes.map((fix) => (
        <div key={identityOf(fix.label) + fix.pattern} className="narrowing">
          <FixOffer
            fix={{ ...fix, effect: fix.effect ?? undefined }}
            isCurrent={() => isOfPattern(picture) && picture.subject === useWork.getState().subject}
            onApply={() => (changeMatching(fix), showWhy())}
          >
            <Others fix={fix} />
          </FixOffer>
        </div>
      ))}
      {found.isPartial && (
        <p className="fine-print">
          {t`The subject is large, so the changes were tried on only a part of it.`}
        </p>
      )}
    </>
  );
}
