/** What the line under the editor and the Problems list both show. */
import type { SystemComparison } from '../../../../engine/command/check/systems/verdict.ts';
import type { Advice } from '../../../../engine/lint/advise.ts';
import { identityOf, type Message } from '../../../../engine/message.ts';
import type { System } from '../../../../engine/systems/tools.ts';
import type { ShownFix } from '../../../ui/FixOffer.tsx';
import { type Group, groupsOf } from './groups.ts';

export interface Entry extends Pick<Advice, 'severity' | 'errorName'> {
  message: Message;
  code?: string;
  /** False for a note that only the list shows. */
  isOpen?: boolean;
  fixes: (ShownFix & { isCurrent?(): boolean; run(): void })[];
  /** Where it is, in a command. `line` is set if that has several. */
  place?: { start: number; line: number | null; isCurrent(): boolean; show(): void };
  /** Those on which it goes wrong, if that is not all. */
  systems?: readonly System[];
  /** A line that shows it. */
  example?: Message;
}

export interface Systems {
  comparison: SystemComparison<unknown>;
  /** It is of an older pattern, command or subject, and the next is overdue. */
  isStale: boolean;
  /** The text with which all three agree. */
  portable: { text: string; isCurrent(): boolean; apply(): void } | null;
}

export interface Problems {
  entries: Entry[];
  isStale: boolean;
  systems: Systems | null;
}

export const isProblem = ({ severity, isOpen }: Entry): boolean => severity !== 'info' && isOpen !== false;

/** Problems come before notes, and each stands once. */
export function inOrder(entries: readonly Entry[]): Entry[] {
  const distinct = new Map<string, Entry>();
  for (const entry of entries) {
    const key = `${entry.place?.start} ${identityOf(entry.message)}`;
    if (!distinct.has(key)) distinct.set(key, entry);
  }
  const all = [...distinct.values()];
  return [...all.filter(isProblem), ...all.filter((entry) => !isProblem(entry))];
}

const systemsNamedIn = (entries: readonly Entry[]): Set<System> =>
  new Set(entries.filter(isProblem).flatMap((entry) => entry.systems ?? []));

/** No tick stands over a system that a problem names, even if this subject does not show that problem. */
export function withoutNamed({ comparison }: Systems, entries: readonly Entry[]): Systems['comparison'] {
  const named = systemsNamedIn(entries);
  return { ...comparison, rows: comparison.rows.filter(({ system }) => !named.has(system)) };
}

/** The systems that fare otherwise. One that a problem in the list accounts for is left out, unless its output shows more. */
export function groupsApart({ entries, systems }: Problems): Group[] {
  const named = systemsNamedIn(entries);
  const rows = systems?.comparison.rows.filter(
    ({ system, verdict: { kind } }) => kind === 'differs' || kind === 'unknown' || !named.has(system),
  );
  // One example is enough of what may differ only on other text.
  return groupsOf(rows ?? [], (verdict) =>
    verdict.kind === 'fragile' ? verdict.kind : JSON.stringify(verdict),
  );
}

/** Whether it goes wrong on those systems, as opposed to being worth a note. */
export const isGrave = ({ verdict }: Group): boolean =>
  ['refused', 'differs', 'misreads'].includes(verdict.kind) && !('isPadding' in verdict);
