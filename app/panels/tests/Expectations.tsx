/** The texts that a test line expects of the match and its groups. */
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { LineInput } from '../../ui/LineInput.tsx';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { GroupBadge, Quote } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { columnsOf } from '../../words/columns.ts';
import type { Expectation, TestLine, TestVerdict } from '../../worker/verdict.ts';

export function Expectations({
  test,
  number,
  verdict,
  onChange,
}: {
  test: TestLine;
  number: string;
  verdict: TestVerdict | null;
  /** `run` names the field that is typed in. */
  onChange(expects: Expectation[], run?: string): void;
}): ReactNode {
  const { expects = [] } = test;
  return expects.map(({ group, text }, i) => {
    const expect = (text: string | null, run?: string): void =>
      onChange(expects.with(i, { group, text }), run);
    const groups = verdict?.unmet.includes(group) ? verdict.groups : null;
    return (
      <span key={group} className={classes('expectation', groups && 'unmet')}>
        <GroupBadge group={group} />
        <LineInput
          aria-label={
            group === 0 ? t`Expected match of test ${number}` : t`Expected group ${group} of test ${number}`
          }
          aria-invalid={groups !== null}
          style={{ width: `calc(${columnsOf(text ?? '')}ch + 12px)` }}
          value={text ?? ''}
          onChange={(text) => expect(text, `test-${number}-group-${group}`)}
        />
        {!text && group > 0 && (
          <SmallButton
            className="quiet"
            title={inWords(
              text === null ? msg`Expect it to be empty instead` : msg`Expect it to be unset instead`,
            )}
            onClick={() => expect(text === null ? '' : null)}
          >
            {inWords(text === null ? msg`unset` : msg`empty`)}
          </SmallButton>
        )}
        {groups && (
          <span className="found">
            {group < groups.length ? (
              <Phrase message={msg`actual: ${PLACE}`}>
                <Quote text={test.text} span={groups[group]} most={31} />
              </Phrase>
            ) : (
              t`no such group`
            )}
          </span>
        )}
        <IconButton
          label={
            group === 0
              ? t`Stop checking the match of test ${number}`
              : t`Stop checking group ${group} of test ${number}`
          }
          icon={X}
          onClick={() => onChange(expects.toSpliced(i, 1))}
        />
      </span>
    );
  });
}
