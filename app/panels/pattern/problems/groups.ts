/** Gathers the systems or tools that fare alike, and words how they fare. */
import type {
  SystemComparison,
  SystemRow,
  SystemVerdict,
} from '../../../../engine/command/check/systems/verdict.ts';
import { list, type Message, msg, plural } from '../../../../engine/message.ts';
import { SYSTEM_NAMES } from '../../../../engine/systems/tools.ts';

/** What is the same is worded in app/words/coverage.ts, together with what was left out. */
export type Difference = Exclude<SystemVerdict, { kind: 'same' }>;

export interface Group {
  names: string[];
  /** That of the first. */
  verdict: Difference;
}

/** The gravest first. */
const KINDS: SystemVerdict['kind'][] = [
  'refused',
  'differs',
  'misreads',
  'runs',
  'fragile',
  'regroups',
  'unknown',
];

/** A system stands for its grep and its sed, unless the list also names a single tool. */
function namesOf(rows: SystemRow[]): string[] {
  const isWhole = (row: SystemRow): boolean =>
    !row.isStandIn && rows.some((other) => other !== row && !other.isStandIn && other.system === row.system);
  const areWhole = rows.every(isWhole);
  return [...new Set(rows.map((row) => (areWhole ? SYSTEM_NAMES[row.system] : row.title)))];
}

const differs = (row: SystemRow): row is SystemRow & { verdict: Difference } => row.verdict.kind !== 'same';

/** The rows that are not the same, the gravest first. */
export function groupsOf(rows: readonly SystemRow[], keyOf: (verdict: Difference) => string): Group[] {
  const sorted = rows
    .filter(differs)
    .sort((a, b) => KINDS.indexOf(a.verdict.kind) - KINDS.indexOf(b.verdict.kind));
  return [...new Set(sorted.map(({ verdict }) => keyOf(verdict)))].map((key) => {
    const own = sorted.filter(({ verdict }) => keyOf(verdict) === key);
    return { names: namesOf(own), verdict: own[0].verdict };
  });
}

export function headlineOf({ names, verdict }: Group): Message {
  const [who, count] = [list(names), names.length];
  switch (verdict.kind) {
    case 'refused':
      return plural(count, msg`${who} rejects it`, msg`${who} reject it`);
    case 'differs':
      if (verdict.isPadding)
        return plural(count, msg`${who} pads the counts differently`, msg`${who} pad the counts differently`);
      return plural(count, msg`${who} differs`, msg`${who} differ`);
    case 'regroups':
      return plural(
        count,
        msg`${who} captures different submatches`,
        msg`${who} capture different submatches`,
      );
    case 'misreads':
      return plural(count, msg`${who} reads it differently`, msg`${who} read it differently`);
    case 'runs':
      return plural(count, msg`${who} accepts it`, msg`${who} accept it`);
    case 'fragile':
      return msg`${who} may differ on other text`;
    case 'unknown':
      return msg`Leftmost cannot tell for ${who}`;
  }
}

export function methodOf({ about, reference, tools }: SystemComparison<unknown>): Message {
  return {
    output: msg`Leftmost runs only ${list(tools)} on your subject, and compares each system’s output with the output on ${reference}.`,
    refusal: msg`This command is rejected on ${reference}. Leftmost checks whether the other systems accept the arguments of ${list(tools)}.`,
    patterns: msg`Leftmost does not run these tools. It compares how their patterns are read on ${reference} and on the other systems.`,
    matches: msg`Each system’s grep and sed search your subject line by line, and their results are compared with those of ${reference}.`,
  }[about];
}
