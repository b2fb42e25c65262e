/** The matches whose groups a library was seen to set in ways that no model here follows. */
import { charactersIn, type Fragment, hasGroups } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { overlaps } from '../locale/charset.ts';
import { type GlibcSubmatches, glibcSubmatches } from '../match/glibc.ts';
import { groupsOf, levelOf, type Part } from '../match/parts.ts';
import type { Runner } from '../match/runner.ts';
import { type Message, msg } from '../message.ts';
import { appleDoubter, gawkMayDiffer } from './minimal.ts';
import { around, type FragmentOf, holds, LIBRARY_NAMES, ofType } from './shape.ts';

/** macOS grep prints no group, so its library's are vouched for only where gawk's agree with the rules too. */
function minimalGroupDoubter(program: Program): (runner: Runner, match: Part) => Message | null {
  const ofMatch = appleDoubter(program);
  const isPlain = !gawkMayDiffer(program) && !ofType(program, 'repeat').some(hasGroups);
  const ofGroups =
    program.groupCount === 0 || isPlain
      ? null
      : msg('With a lazy repetition, Apple’s library sets the groups in its own way.');
  return (runner, match) => ofMatch(runner, match) ?? ofGroups;
}

/** Says, for a match of `program`, why the library may set its groups otherwise, or null. */
export function groupDoubter(
  program: Program,
  library = program.library,
): (runner: Runner, match: Part) => Message | null {
  if (library === 'apple' && program.root.holdsMinimal) return minimalGroupDoubter(program);
  if (!library || program.groupCount === 0) return () => null;
  const name = LIBRARY_NAMES[library];
  const ambiguous = msg`${name} sets the groups in its own way when this match can be split in more than one way.`;
  const allRepeats = ofType(program, 'repeat');
  const repeats = allRepeats.filter(hasGroups);
  const emptiable = repeats.filter(({ children: [body] }) => body.minLength === 0);
  const hasNever = allRepeats.some(({ node }) => node.max === 0);
  const anchors = ofType(program, 'assertion');
  // One that a match can get by without passing.
  const hasInnerAnchor = anchors.some(
    (one) => around(one, ofType(program, 'alternation', 'repeat')).length > 0,
  );
  const walk = (runner: Runner, { fragment, start, end }: Part): GlibcSubmatches =>
    glibcSubmatches(runner, fragment, start, end, 'choices');

  if (library === 'musl' && (hasNever || emptiable.length > 0))
    return () => msg`${name} sets the groups in its own way when a repeated group can be empty.`;
  if (library === 'apple' || program.root.needsSearch) {
    const isRisky =
      emptiable.some(({ node }) => node.max > 1) ||
      (library === 'musl' && allRepeats.length > 1) ||
      (library === 'glibc' && (hasInnerAnchor || repeats.some(isWideBound)));
    return () =>
      isRisky
        ? msg`${name} sets the groups in its own way when repetitions can divide a text in several ways.`
        : null;
  }
  if (library === 'glibc') {
    const risky: Fragment[] = [
      ...repeats.filter((repeat) => (emptiable.includes(repeat) ? repeat.node.max > 1 : isWideBound(repeat))),
      // glibc keeps an end state for each anchor, and heads for the first of them.
      ...(hasNever || hasInnerAnchor ? [program.root] : []),
    ];
    return (runner, match) =>
      risky.length > 0 &&
      [...walk(runner, match).choices].some((choice) => risky.some((outer) => holds(outer, choice)))
        ? ambiguous
        : null;
  }

  const alternations = ofType(program, 'alternation');
  const isBare = (group: Fragment): boolean =>
    group.minLength === 0 && anchors.some((anchor) => holds(group, anchor));
  if (ofType(program, 'group').some((group) => isBare(group) && around(group, alternations).length > 0))
    return () =>
      msg`${name} sets the groups in its own way when an alternative contains a group that can match just an anchor.`;
  return (runner, match) => {
    const walked = walk(runner, match);
    const choices = [...walked.choices];
    const touchesRepeat = repeats.some((repeat) =>
      choices.some((choice) =>
        choice === repeat
          ? repeat.node.max > 1 || around(repeat, alternations).length > 0
          : choice.entry < repeat.exit && !isApart(program, choice, repeat),
      ),
    );
    const isSure =
      choices.length === 0 ||
      (!touchesRepeat &&
        (String(walked.groups) === String(groupsOf(runner, match)) || takesLatestEnds(runner, match)));
    return isSure ? null : ambiguous;
  };
}

/** glibc nests the optional copies of such a bound, and does not try them in order. */
function isWideBound({ node: { min, max } }: FragmentOf<'repeat'>): boolean {
  return max - min > 1 && max < Infinity;
}

/** Whether `run` repeats characters that the optional group after it cannot take. */
function isApart({ nfa }: Program, run: Fragment, optional: FragmentOf<'repeat'>): boolean {
  if (optional.node.max > 1 || run.exit > optional.entry || hasGroups(run)) return false;
  return !overlaps(charactersIn(nfa, run.entry, run.exit), charactersIn(nfa, optional.entry, optional.exit));
}

/**
 * POSIX makes the first piece of a sequence as long as it can be, and musl the last as short. They agree
 * where every piece ends as late as it can.
 */
function takesLatestEnds(runner: Runner, part: Part): boolean {
  const { fragment, start, end } = part;
  if (!hasGroups(fragment)) return true;
  const level = levelOf(runner, part);
  if (fragment.node.type === 'sequence') {
    const live = runner.liveness(fragment, start, end);
    const endsLatest = fragment.children.every((piece, i) => {
      // A shifted run goes by its states alone, so it can cover pieces that form no fragment.
      const prefix = { ...piece, entry: fragment.entry - 1, exit: piece.exit - 1 };
      return runner.longestLive(prefix, 1, start, end, live) === level.ends[i];
    });
    if (!endsLatest) return false;
  }
  return level.ends.every((_, i) => takesLatestEnds(runner, level.part(i)));
}
