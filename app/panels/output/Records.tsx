/** The rows of Steps for awk: a record's fields with their numbers, and what each rule does with it. */
import type { ReactNode } from 'react';
import type { RecordSteps, RuleStep, ValueChange } from '../../../engine/command/pipeline/rules.ts';
import { type Message, msg, plural } from '../../../engine/message.ts';
import { inWords, t } from '../../locales/words.ts';
import { PLACE } from '../../ui/Phrase.tsx';
import { Prose, Quote } from '../../ui/Quote.tsx';
import { Detail, LeftOut } from './StepParts.tsx';

/** A rule is named by its start, on one line. */
const LONGEST_RULE = 60;

const JUMPS: Record<NonNullable<RuleStep['jump']>, Message> = {
  next: msg`\`next\` skips the other rules`,
  nextfile: msg`\`nextfile\` skips the rest of the input`,
  exit: msg('`exit` stops reading the input'),
};

function Remark({ children }: { children: Message }): ReactNode {
  return (
    <div className="muted">
      <Prose>{children}</Prose>
    </div>
  );
}

function Change({ change: { name, before, after }, most }: { change: ValueChange; most: number }): ReactNode {
  // An old value that is long can be read from the fields above.
  const wasShort = before !== null && before.length <= 24;
  return (
    <div>
      <Quote text={after === null ? `delete ${name}` : `${name} = ${after}`} most={most} />{' '}
      {wasShort && <span className="muted">{t`previously ${before}`}</span>}
    </div>
  );
}

function Rule({ rule, most }: { rule: RuleStep; most: number }): ReactNode {
  const { pattern, action, hasFired, changes, moreChanges, printed, jump } = rule;
  const isIdle = changes.length === 0 && printed === '' && !jump;
  return (
    <tr className={hasFired ? undefined : 'skipped'}>
      <th scope="row">
        <Quote text={`${pattern} ${action}`.trim().replace(/\s*\n\s*/g, ' ')} most={LONGEST_RULE} />
      </th>
      <td>
        {!hasFired && <div>{t`does not run`}</div>}
        {hasFired && isIdle && <Remark>{msg`runs, and changes nothing`}</Remark>}
        {changes.map((change) => (
          <Change key={change.name} change={change} most={most} />
        ))}
        {moreChanges > 0 && (
          <Remark>
            {plural(moreChanges, msg`and ${moreChanges} more change`, msg`and ${moreChanges} more changes`)}
          </Remark>
        )}
        {printed !== '' && (
          <Detail message={msg`prints ${PLACE}`}>
            <Quote text={printed.replace(/\n$/, '')} most={most} />
          </Detail>
        )}
        {jump && <Remark>{JUMPS[jump]}</Remark>}
      </td>
    </tr>
  );
}

interface RecordsProps {
  records: RecordSteps[];
  moreRecords: number;
  /** The line that the row above shows, if it shows just one. */
  input: string | undefined;
  /** The most characters that are shown of a text. */
  most: number;
}

function Record({
  record,
  input,
  most,
}: Pick<RecordsProps, 'input' | 'most'> & { record: RecordSteps }): ReactNode {
  const { number, text, fields, moreFields, rules, moreRules } = record;
  const field = (value: string, at: number): ReactNode => (
    <li key={at}>
      <span className="muted">${at}</span> <Quote text={value} most={most} />
    </li>
  );
  return (
    <>
      <tr className="cycle">
        <th scope="row">{t`Record ${number}`}</th>
        <td>
          <ul className="fields" aria-label={t`Fields`}>
            {text !== input && field(text, 0)}
            {fields.map((value, at) => field(value, at + 1))}
            {fields.length === 0 && <li className="muted">{t`no fields`}</li>}
            {moreFields > 0 && (
              <li className="muted">
                {inWords(
                  plural(moreFields, msg`and ${moreFields} more field`, msg`and ${moreFields} more fields`),
                )}
              </li>
            )}
          </ul>
        </td>
      </tr>
      {rules.map((rule, at) => (
        <Rule key={at} rule={rule} most={most} />
      ))}
      {moreRules > 0 && (
        <LeftOut>
          {plural(moreRules, msg`and ${moreRules} more rule`, msg`and ${moreRules} more rules`)}
        </LeftOut>
      )}
    </>
  );
}

export function Records({ records, moreRecords, input, most }: RecordsProps): ReactNode {
  return (
    <>
      {records.map((record, at) => (
        <Record key={at} record={record} input={input} most={most} />
      ))}
      {moreRecords > 0 && (
        <LeftOut>
          {plural(moreRecords, msg`and ${moreRecords} more record`, msg`and ${moreRecords} more records`)}
        </LeftOut>
      )}
    </>
  );
}
