/** Gathers the systems or tools that fare alike, and words how they fare. */
import { listOf } from '../../../../engine/systems/words.ts';
import type {
  SystemComparison,
  SystemRow,
  SystemVerdict,
} from '../../../../engine/command/check/systems/verdict.ts';

export interface Group {
  names: string[];
  /** That of the first. */
  verdict: SystemVerdict;
}

type About = SystemComparison<unknown>['about'];

/** The gravest first. */
const KINDS: SystemVerdict['kind'][] = [
  'refused',
  'differs',
  'misreads',
  'runs',
  'fragile',
  'regroups',
  'unknown',
  'same',
];

/** A system stands for its grep and its sed. */
function shortened(titles: string[]): string[] {
  const systemOf = (title: string): string => title.split(' ')[0];
  const isWhole = (title: string): boolean =>
    titles.filter((other) => systemOf(other) === systemOf(title)).length > 1;
  return [...new Set(titles.map((title) => (isWhole(title) ? systemOf(title) : title)))];
}

export function groupsOf(rows: readonly SystemRow[], keyOf: (verdict: SystemVerdict) => string): Group[] {
  const sorted = rows.toSorted((a, b) => KINDS.indexOf(a.verdict.kind) - KINDS.indexOf(b.verdict.kind));
  return [...new Set(sorted.map(({ verdict }) => keyOf(verdict)))].map((key) => {
    const own = sorted.filter(({ verdict }) => keyOf(verdict) === key);
    return { names: shortened(own.map(({ title }) => title)), verdict: own[0].verdict };
  });
}

export function headlineOf({ names, verdict }: Group, about: About): string {
  const who = listOf(names);
  const s = names.length === 1 ? 's' : '';
  switch (verdict.kind) {
    case 'refused':
      return `${who} refuse${s} it`;
    case 'differs':
      return `${who} differ${s}`;
    case 'regroups':
      return `${who} set${s} other groups`;
    case 'misreads':
      return `${who} read${s} it differently`;
    case 'runs':
      return `${who} run${s} it`;
    case 'fragile':
      return `${who} may differ on other text`;
    case 'unknown':
      return `Not known for ${who}`;
    case 'same':
      if (about === 'refusal') return `${who} refuse${s} it too`;
      return about === 'patterns' ? `Read alike on ${who}` : `Same on ${who}`;
  }
}

const METHODS: Record<About, string> = {
  output: 'Only grep and sed are run, on your subject, and held against what they print on',
  refusal: 'The arguments of grep and sed are held against what is refused on',
  patterns: 'These tools are not run. Their patterns are held against how they are read on',
  matches: 'Each system’s grep and sed get your subject line by line, and are held against',
};

export function methodOf({ about, reference }: SystemComparison<unknown>): string {
  return `${METHODS[about]} ${reference}.`;
}
