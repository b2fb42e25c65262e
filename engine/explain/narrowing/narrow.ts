/**
 * Fixes for a match that is not wanted. Each candidate is run on the text around that match, on other lines that
 * match and on the tests. It is offered only if the match is gone and no passing test fails.
 */
import type { Program } from '../../automata/program.ts';
import { withinLimits } from '../../error.ts';
import { compiled, Context } from '../../lint/context.ts';
import type { Evidence, MatchSettings } from '../../lint/evidence.ts';
import { cautionForLinux } from '../../lint/keeping.ts';
import { outgrowsTool, rewrite } from '../../lint/rewrite.ts';
import type { Part } from '../../match/parts.ts';
import { msg } from '../../message.ts';
import type { Task } from '../../reason/task.ts';
import { parse } from '../../syntax/parse.ts';
import { firstFew } from '../leniency.ts';
import { ParseTree } from '../tree.ts';
import type { Candidate, Case } from './candidate.ts';
import { anchors, coreSpan, fields, splitsWord, wordEdges } from './edges.ts';
import { neighbours } from './neighbours.ts';
import { narrowerParts } from './parts.ts';
import { bestOf, type Narrowing, type Other, type Tried } from './ranking.ts';
import { fatesOf, type Run, run, type Passage, uncovered } from './trial.ts';

export interface Question {
  program: Program;
  settings: MatchSettings;
  /** The text around the match that is not wanted, and where in it that match starts. */
  own: Passage;
  start: number;
  /** Other text that the pattern matches. */
  more: Passage[];
  /** The lines that must match. */
  wanted: Passage[];
  /** The tests alone, with no subject. */
  tests: Evidence;
  /** Whether all of `own` must have no match, as for a test. */
  isWholeLine: boolean;
  /** Whether the pattern has a replacement. */
  isReplaced: boolean;
  /** Whether its command only asks if a line matches, as for an address of sed. */
  isTest: boolean;
}

export interface Narrowings {
  fixes: Narrowing[];
  /** Why there is none: no change removes the match, each loses the others or breaks a test, or a search met a limit. */
  obstacle: 'nothing' | 'others' | 'tests' | 'limit' | null;
  /** The longer word that the match is a part of. */
  word: string | null;
}

const MOST_CANDIDATES = 40;
const MOST_COMPARED = 100;
const LONGEST_WORD = 40;

const othersIn = ({ runner: { text } }: Run, parts: Part[]): Other[] =>
  parts.map(({ start, end }) => ({ text, span: [start, end] }));

/** As `123` and `456` are in `123456`, or `10.0` and `0.1` in `10.0.0.1`. */
function areInOneWord(text: string, one: Part, other: Part): boolean {
  const [from, to] = [Math.min(one.end, other.end), Math.max(one.start, other.start)];
  return to - from < LONGEST_WORD && /^[\p{L}\p{N}_.]*$/u.test(text.slice(from, to));
}

/** A narrower part alone often leaves a piece of the match, as `[0-9]{1,3}` does of `12345`. */
function withEdges(part: Candidate, asked: Case): Candidate[] {
  const edges = [...wordEdges(asked, true), ...anchors(asked, true)].filter(({ takesIn }) => !takesIn);
  const [word, line] = (['word', 'anchor'] as const).map((wanted) =>
    edges.find(({ kind }) => kind === wanted),
  );
  return (asked.isWholeLine ? [line, word] : [word, line]).flatMap((edge) => {
    if (!edge?.edits.length) return [];
    const label =
      edge.kind === 'word'
        ? msg`${part.label}, and match whole words`
        : msg`${part.label}, and add \`^\` and \`$\``;
    return { ...part, label, edits: [...edge.edits, ...part.edits], shortens: false, isAlike: undefined };
  });
}

function* candidatesFor(asked: Case): Iterable<Candidate> {
  const { context, isWholeLine } = asked;
  const [words, lines] = [[...wordEdges(asked)], [...anchors(asked)]];
  yield* isWholeLine ? [...lines, ...words] : [...words, ...lines];
  if (context.settings.ignoreCase) {
    const options = { ignoreCase: false };
    yield { kind: 'case', label: msg`Stop ignoring case`, edits: [], options, weight: 'likely' };
  }
  yield* fields(asked);
  yield* narrowerParts(asked);
  yield* neighbours(asked);
}

export function* findNarrowings(question: Question): Task<Narrowings> {
  const { program, settings, own, start, more, wanted, tests, isWholeLine, isReplaced } = question;
  const passages = [own, ...more];
  const was = withinLimits(() => passages.map((passage) => run(program, passage)));
  const index = was?.[0].matches.findIndex((match) => match.start === start) ?? -1;
  if (!was || index < 0) return { fixes: [], obstacle: 'limit', word: null };

  const isOther = (passage: number, i: number): boolean => passage > 0 || (i !== index && !isWholeLine);
  const rest = was.map(({ matches }, passage) => matches.filter((_, i) => isOther(passage, i)));
  const isSibling = (part: Part): boolean => areInOneWord(own.text, part, was[0].matches[index]);
  const others = was.flatMap((one, passage) =>
    othersIn(one, rest[passage]).map((other, i) => ({
      ...other,
      isSibling: passage === 0 && isSibling(rest[0][i]),
    })),
  );
  const trees: ParseTree[] = [];
  for (const passage of wanted.slice(0, MOST_COMPARED)) {
    const found = withinLimits(() => run(program, passage));
    if (found?.matches[0]) trees.push(new ParseTree(found.runner, found.matches[0]));
    yield;
  }
  const hasWanted = trees.length > 0;
  for (const [passage, parts] of rest.entries()) {
    const step = Math.ceil(parts.length / MOST_COMPARED);
    trees.push(
      ...parts
        .filter((part, i) => i % step === 0 && (passage > 0 || !isSibling(part)))
        .map((part) => new ParseTree(was[passage].runner, part)),
    );
  }

  const context = new Context(program.parsed, settings);
  const tree = new ParseTree(was[0].runner, was[0].matches[index]);
  const asked: Case = { context, tree, others: firstFew(trees), isWholeLine };
  const isTest = question.isTest || settings.awkWants === 'test';
  // sed replaces the text, awk's functions use it, and expr prints its length.
  const isSubstitution = isReplaced || (!isTest && /sed$/.test(settings.flavour ?? ''));
  const isTextUsed = isSubstitution || settings.awkWants === 'match' || settings.extent === 'start';
  const seen = new Set([context.pattern]);
  let obstacle: Narrowings['obstacle'] = 'nothing';

  /** `stays` if the match, or a piece of it, is still there. */
  function attempt(candidate: Candidate): Tried | 'stays' | 'unfit' {
    const { options, takesIn, shortens } = candidate;
    const isWider = takesIn !== undefined;
    const isSpoiling = isWider && isTextUsed && !(isSubstitution && takesIn === 'blank');
    const after = { ...settings, ...options };
    const written = rewrite(context, [candidate], after);
    if (!written || isSpoiling || (!options && seen.has(written.pattern))) return 'unfit';
    seen.add(written.pattern);
    const parsed = parse(written.pattern, after);
    const narrower = outgrowsTool(context.parsed, parsed, after) ? null : compiled(parsed, after);
    if (!narrower) return 'unfit';

    const now = [run(narrower, own)];
    const fate = fatesOf(was![0], now[0], written.groups, isWider)[index];
    const left = shortens && fate.kind === 'changed' && fate.group === 0 ? fate.after : null;
    if (isWholeLine ? now[0].matches.length > 0 : fate.kind !== 'removed' && !left) return 'stays';
    now.push(...more.map((passage) => run(narrower, passage)));
    return {
      ...written,
      ...(options && { pattern: undefined }),
      candidate,
      caution: cautionForLinux({ pattern: written.pattern, options }, context.parsed, settings),
      remains: left && own.text.slice(...left),
      fates: now.flatMap((one, passage) =>
        fatesOf(was![passage], one, written.groups, isWider).filter((_, i) => isOther(passage, i)),
      ),
      added: now.flatMap((one, passage) => othersIn(one, uncovered(was![passage], one))),
      takesIn: takesIn && !isTest ? (isSubstitution ? 'blank' : 'text') : null,
      tests: tests.effect(context.pattern, settings, { ...written, options }),
    };
  }

  yield;
  const queue = withinLimits(() => [...candidatesFor(asked)].slice(0, MOST_CANDIDATES));
  if (!queue) obstacle = 'limit';
  const working: Tried[] = [];
  for (const first of queue ?? []) {
    for (const candidate of [first, ...(first.kind === 'part' ? withEdges(first, asked) : [])]) {
      yield;
      const tried = withinLimits(() => attempt(candidate));
      if (tried === 'stays') continue;
      if (tried === 'unfit') break;
      if (!tried?.tests) obstacle = 'limit';
      else if (tried.tests.broken) obstacle = 'tests';
      else working.push(tried);
      break;
    }
    // Once one search has met a limit, the others would too, and as slowly.
    if (obstacle === 'limit') break;
  }

  if (working.length > 0 && obstacle === 'nothing') obstacle = 'others';
  const fixes = bestOf(working, others, hasWanted, isTest);
  return { fixes, obstacle: fixes.length > 0 ? null : obstacle, word: wordAround(asked) };
}

function wordAround({ context, tree }: Case): string | null {
  const { text } = tree.runner;
  const [start, end] = coreSpan(context, tree);
  const [splitsStart, splitsEnd] = splitsWord(text, [start, end], context.settings);
  if (!splitsStart && !splitsEnd) return null;
  const at = splitsStart ? start : end;
  const [before] = /[\p{L}\p{M}\p{N}_]*$/u.exec(text.slice(Math.max(0, at - LONGEST_WORD), at))!;
  return before + /^[\p{L}\p{M}\p{N}_]*/u.exec(text.slice(at, at + LONGEST_WORD))![0];
}
