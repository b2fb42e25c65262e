/** One match's groups by the rules of POSIX, of glibc and of Perl, side by side. */
import { Side } from '../automata/context.ts';
import { Program } from '../automata/program.ts';
import { glibcSubmatches } from '../match/glibc.ts';
import { disputedLoop, isMinimal } from '../match/minimal/shape.ts';
import { groupsOf, type Part } from '../match/parts.ts';
import { Runner } from '../match/runner.ts';
import { type Message, msg } from '../message.ts';
import { flavourOf } from '../options.ts';
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { supportOf, type Use } from '../syntax/features.ts';
import { Backtracker } from './backtrack.ts';
import { patternDoubt } from './doubts.ts';
import { groupDoubter } from './groupDoubts.ts';
import { gawkMayDiffer } from './minimal.ts';
import { perlEscapeIn, perlGroups } from './perl.ts';
import { readingInWords } from './words.ts';

type Groups = (Span | null)[];
export type Engine = 'POSIX' | 'GNU' | 'Perl';

export interface Engines {
  /** Null where the engine finds no match from this start, and undefined where we cannot tell. */
  groups: Record<Engine, Groups | null | undefined>;
  /** Whose rules the program itself follows. */
  own: Engine;
  /** The other engines, by how their groups stand to those. */
  same: Engine[];
  other: Engine[];
  unknown: Engine[];
  /** A sentence for each engine to which the same text is another pattern. */
  misread: Message[];
  /** Why the program's own tool may set the groups otherwise. */
  doubt: Message | null;
  /** Whether gawk 5.4 can depart from rule 8 for this pattern. It is false for the pattern of a tool. */
  gawkMayDiffer: boolean;
}

/** Null if a search for back references gives up. */
function glibcGroups(runner: Runner, { fragment, start, end }: Part): Groups | null {
  if (fragment.needsSearch) return new Backtracker(runner, { end }).matchAt(start);
  return runner.program.groupCount === 0
    ? [[start, end]]
    : glibcSubmatches(runner, fragment, start, end).groups;
}

/** As the program's library sets them. */
export function toolGroups(runner: Runner, match: Part): Groups {
  const isSearched = runner.program.library === 'glibc' && match.fragment.needsSearch;
  return (isSearched && glibcGroups(runner, match)) || groupsOf(runner, match);
}

const posixPrograms = new WeakMap<Program, Program>();

/** A runner on the same text that settles groups by the rules of POSIX. It is `runner` if that does. */
export function posixRunnerFor(runner: Runner): Runner {
  const { program, text, input } = runner;
  if (program.library !== 'glibc' || program.root.needsSearch || program.groupCount === 0) return runner;
  if (!posixPrograms.has(program))
    posixPrograms.set(program, new Program(program.parsed, { ...program.settings, flavour: 'gnu' }));
  const [notBol, notEol] = [input.sideBefore(0), input.sideAfter(text.length)].map(
    (side) => side === Side.CutEdge,
  );
  return new Runner(posixPrograms.get(program)!, text, { notBol, notEol });
}

const ENGINES: readonly Engine[] = ['POSIX', 'GNU', 'Perl'];

/** Text that is plain here, and a class, an anchor or an operator to glibc. */
function plainHereOnly({ parsed, settings, library }: Program): Span | undefined {
  const flavour = flavourOf(settings);
  const isMisread = ({ feature }: Use): boolean =>
    supportOf(feature, flavour) === 'lacks' && supportOf(feature, 'glibc') === 'has';
  return library === 'glibc' ? undefined : parsed.uses.find(isMisread)?.span;
}

/** The first operator such as `*?`, which is two repetitions to glibc. */
function minimalOperator({ nfa }: Program): Span | undefined {
  return (nfa.fragments.find(isMinimal)?.node as NodeOf<'repeat'> | undefined)?.operator;
}

/** The panels read a construct of unknown effect in some way, which need not be the tool's. */
function constructDoubt({ parsed, settings }: Program): Message | undefined {
  const flavour = flavourOf(settings);
  const use = parsed.uses.find(({ feature }) => supportOf(feature, flavour) === 'unknown');
  return use && readingInWords(use.feature, flavour, parsed.pattern.slice(...use.span));
}

/** The first `listed` groups by each engine's rules. */
export function compareEngines(runner: Runner, match: Part, listed: number): Engines {
  const { program } = runner;
  const posix = posixRunnerFor(runner);
  const own = posix === runner ? 'POSIX' : 'GNU';
  const isGnu = program.library === 'glibc';
  const libraryDoubt = (library: Program['library']): Message | null =>
    patternDoubt(program, library)?.unknown ?? groupDoubter(program, library)(runner, match);
  const gnuDoubt = libraryDoubt('glibc');
  const misread: Partial<Record<Engine, Span>> = {
    GNU: minimalOperator(program) ?? plainHereOnly(program),
    Perl: perlEscapeIn(program),
  };
  const gnu = misread.GNU || (gnuDoubt && !isGnu) ? undefined : (glibcGroups(runner, match) ?? undefined);
  const perl = misread.Perl ? undefined : perlGroups(runner, match.start);
  const groups = {
    POSIX: groupsOf(posix, { ...match, fragment: posix.program.root }).slice(0, listed),
    GNU: gnu?.slice(0, listed),
    Perl: perl && perl.slice(0, listed),
  };

  const rivals = ENGINES.filter((name) => name !== own && !misread[name]);
  const isSame = (name: Engine): boolean => JSON.stringify(groups[name]) === JSON.stringify(groups[own]);
  return {
    groups,
    own,
    same: rivals.filter(isSame),
    other: rivals.filter((name) => groups[name] !== undefined && !isSame(name)),
    unknown: rivals.filter((name) => groups[name] === undefined),
    misread: ENGINES.flatMap((name) =>
      misread[name]
        ? msg`${name} reads \`${program.parsed.pattern.slice(...misread[name])}\` differently, so it is not compared.`
        : [],
    ),
    doubt: constructDoubt(program) ?? (isGnu ? gnuDoubt : libraryDoubt(program.library)),
    gawkMayDiffer: !program.settings.flavour && !disputedLoop(program) && gawkMayDiffer(program),
  };
}
