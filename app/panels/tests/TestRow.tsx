import { Bug, Equal, Trash2 } from 'lucide-react';
import type { ClipboardEvent, ReactNode } from 'react';
import { type Message, msg } from '../../../engine/message.ts';
import { APP_LIMITS } from '../../limits.ts';
import { inWords, t } from '../../locales/words.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { LineInput } from '../../ui/LineInput.tsx';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { Tick } from '../../ui/Tick.tsx';
import { showWhy } from '../../view/tabs.ts';
import { standIn } from '../../work/store.ts';
import type { Expectation, TestLine, TestVerdict } from '../../worker/verdict.ts';
import { Expectations } from './Expectations.tsx';

const DETAILS: Record<TestVerdict['detail'], Message> = {
  matches: msg`matches`,
  'in part': msg`partial`,
  differs: msg`differs`,
  'no match': msg`no match`,
  'gave up': msg`gave up`,
};

/** What it expects already, and of every other group what that takes now. */
function withFound({ text, expects = [] }: TestLine, verdict: TestVerdict | null): Expectation[] {
  const found = (verdict?.groups ?? [[0, text.length]])
    .slice(0, APP_LIMITS.listedGroups + 1)
    .map((span, group) => ({ group, text: span && text.slice(span[0], span[1]) }))
    .filter(({ group }) => !expects.some((expected) => expected.group === group));
  return [...expects, ...found].sort((a, b) => a.group - b.group);
}

export function TestRow({
  test,
  index,
  verdict,
  onReplace,
}: {
  test: TestLine;
  index: number;
  verdict: TestVerdict | null;
  /** Puts these lines in its place. `run` names the field that is typed in. */
  onReplace(index: number, lines: TestLine[], run?: string): void;
}): ReactNode {
  const { text, mustMatch, isWhole } = test;
  const number = String(index + 1);
  const change = (fields: Partial<TestLine>, run?: string): void =>
    onReplace(index, [{ ...test, ...fields }], run);
  const sibling = (text: string): TestLine => ({ text, mustMatch, isWhole });

  /** Several pasted lines become several tests. */
  function paste(event: ClipboardEvent): void {
    const lines = event.clipboardData
      .getData('text')
      .replace(/\r?\n$/, '')
      .split(/\r?\n/);
    if (lines.length < 2) return;
    event.preventDefault();
    onReplace(index, [...(text || test.expects?.length ? [test] : []), ...lines.map(sibling)]);
  }

  const match = verdict?.groups?.[0];
  const statesMatch = mustMatch && test.expects?.some(({ group }) => group === 0);
  return (
    <>
      <div className="test-line">
        <span className="verdict">{verdict && <Tick passes={verdict.passes} size={16} />}</span>
        <select
          aria-label={t`Expectation ${number}`}
          value={mustMatch && isWhole ? 'whole' : String(mustMatch)}
          onChange={({ target: { value } }) =>
            change({ mustMatch: value !== 'false', isWhole: value === 'whole' })
          }
        >
          <option value="true">{t`Must match`}</option>
          <option value="whole">{t`Whole line`}</option>
          <option value="false">{t`Must not match`}</option>
        </select>
        <LineInput
          aria-label={t`Test line ${number}`}
          value={text}
          onChange={(text) => change({ text }, `test ${number}`)}
          onPaste={paste}
          onKeyDown={({ key }) => key === 'Enter' && onReplace(index, [test, sibling('')])}
        />
        <span className="detail fine-print" title={verdict?.refusal && inWords(verdict.refusal)}>
          {verdict && inWords(DETAILS[verdict.detail])}
        </span>
        <span className="test-actions">
          <IconButton
            label={t`Expect the match and groups of test ${number}`}
            icon={Equal}
            disabled={!mustMatch}
            onClick={() => change({ expects: withFound(test, verdict) })}
          />
          <IconButton label={t`Remove test ${number}`} icon={Trash2} onClick={() => onReplace(index, [])} />
          <IconButton
            label={t`Debug test ${number}`}
            icon={Bug}
            className="debug"
            onClick={() => {
              standIn(test);
              showWhy();
            }}
          />
        </span>
      </div>
      <div className="test-more fine-print">
        {match && match[1] - match[0] < text.length && !statesMatch && (
          <span className="partial">
            <Phrase message={msg`Matches only ${PLACE}`}>
              <Quote text={text} span={match} most={41} />
            </Phrase>
            {mustMatch && !isWhole && (
              <SmallButton onClick={() => change({ isWhole: true })}>{t`Expect the whole line`}</SmallButton>
            )}
          </span>
        )}
        {mustMatch && (
          <Expectations
            test={test}
            number={number}
            verdict={verdict}
            onChange={(expects, run) => change({ expects }, run)}
          />
        )}
      </div>
    </>
  );
}
