/** How often each value of a column comes. */
import { orRefusal, RegexError } from '../../../engine/error.ts';
import { type Message, msg } from '../../../engine/message.ts';
import { APP_LIMITS } from '../../limits.ts';
import { commonestFirst, countIn, type Counts, valueOf } from '../analysis/column.ts';
import { finding, type Steps } from './finding.ts';

export type ValueCounts =
  /** The search for the matches has not ended. */
  | { kind: 'waiting' }
  | { kind: 'refused'; reason: Message }
  /** The column can still be copied. */
  | { kind: 'tooVaried'; reason: Message }
  | {
      kind: 'counted';
      matches: number;
      different: number;
      commonest: [value: string | null, count: number][];
      hasUnset: boolean;
      hasLineBreak: boolean;
    };

export const valueCounts = finding('count', function* ({ matches }, group: number): Steps<ValueCounts> {
  if (matches.refusal) return { kind: 'refused', reason: matches.refusal.reason };
  if (!matches.isFinished) return { kind: 'waiting' };
  const counts: Counts<string | null> = new Map();
  let hasLineBreak = false;
  for (let index = 0; index < matches.count; index++) {
    const value = orRefusal(() => valueOf(matches.runner, matches.part(index), group));
    if (value instanceof RegexError) return { kind: 'refused', reason: value.reason };
    countIn(counts, value);
    hasLineBreak ||= value !== null && value.includes('\n');
    if (counts.size > APP_LIMITS.countedValues)
      return {
        kind: 'tooVaried',
        reason: msg`There are too many different values to count. The limit is ${APP_LIMITS.countedValues}.`,
      };
    yield;
  }
  return {
    kind: 'counted',
    matches: matches.count,
    different: counts.size,
    commonest: commonestFirst(counts).slice(0, APP_LIMITS.listedValues),
    hasUnset: counts.has(null),
    hasLineBreak,
  };
});
