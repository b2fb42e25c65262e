/** Test lines, and whether each gets what it expects. The page and the worker both judge them. */
import type { Message } from '../../engine/message.ts';
import type { Groups } from './protocol.ts';

/** What a group, or with 0 the match, must take. Null if it must be unset. */
export interface Expectation {
  group: number;
  text: string | null;
}

export interface TestLine {
  text: string;
  mustMatch: boolean;
  /** These two are about the line's first match, and count only while it must match. */
  isWhole?: boolean;
  expects?: Expectation[];
}

export interface TestVerdict {
  passes: boolean;
  detail: 'matches' | 'in part' | 'differs' | 'no match' | 'gave up';
  /** Those of the line's first match. */
  groups: Groups | null;
  /** The groups that are not what the test expects. */
  unmet: number[];
  refusal?: Message;
}

/**
 * The test with what it expects of each group moved to that group's new number. It is the same one if none moves, or
 * if a group that it names is gone and another has taken its number.
 */
export function withGroups(test: TestLine, groups: readonly number[] = []): TestLine {
  const expects = test.expects?.map(({ group, text }) => ({ group: groups[group] ?? group, text }));
  if (!expects || new Set(expects.map(({ group }) => group)).size < expects.length) return test;
  return expects.some(({ group }, i) => group !== test.expects![i].group) ? { ...test, expects } : test;
}

/** `found` is the groups of the first match, null, or the message of a refusal. */
export function judge(
  { text, mustMatch, isWhole, expects = [] }: TestLine,
  found: Groups | null | Message,
): TestVerdict {
  if (found && !Array.isArray(found))
    return { passes: false, detail: 'gave up', groups: null, unmet: [], refusal: found };
  if (!found) return { passes: !mustMatch, detail: 'no match', groups: null, unmet: [] };
  const textOf = (group: number): string | null | undefined => found[group] && text.slice(...found[group]);
  const unmet = expects.flatMap(({ group, text }) => (mustMatch && textOf(group) !== text ? [group] : []));
  const isPartial = textOf(0) !== text;
  return {
    passes: mustMatch && unmet.length === 0 && !(isWhole && isPartial),
    detail: unmet.length > 0 ? 'differs' : isPartial ? 'in part' : 'matches',
    groups: found,
    unmet,
  };
}
