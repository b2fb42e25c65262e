/**
 * Where a library's matches cannot be foretold, for a whole pattern or for a text. Each rule marks out
 * cases in which the real library was seen to go astray, or could not be run.
 */
import { type Fragment, hasGroups } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { groupsOf, type Part } from '../match/parts.ts';
import type { Runner } from '../match/runner.ts';
import { type Message, msg, type Slot } from '../message.ts';
import { flavourOf } from '../options.ts';
import type { Span } from '../span.ts';
import { appleDoubter } from './minimal.ts';
import { around, holds, LIBRARY_NAMES, ofType } from './shape.ts';
import { FLAVOUR_NAMES } from './words.ts';

export interface Doubt {
  unknown: Message;
  span: Span;
}

/** Why the library may find other matches than we do, whatever the text. */
export function patternDoubt(program: Program, library = program.library): Doubt | null {
  const repeats = ofType(program, 'repeat');
  if (flavourOf(program.settings) === 'macos-awk') {
    // It writes a bound out before it reads what follows, so `a{2}?` is `aa?`.
    const stacked = repeats.find(
      ({ children: [inner] }) =>
        inner?.node.type === 'repeat' && inner.node.operator[1] - inner.node.operator[0] > 1,
    );
    const unknown = msg(
      'macOS awk misreads a repetition operator after an interval, so Leftmost cannot tell what it would match.',
    );
    if (stacked) return { unknown, span: stacked.node.span };
  }
  if (!library) return null;
  const doubt = ({ node }: Fragment, what: Message): Doubt => ({
    unknown: msg`${LIBRARY_NAMES[library]} does not always follow the rules for ${what}, so Leftmost cannot tell what it would match.`,
    span: node.span,
  });
  const withGroups = repeats.filter(hasGroups);
  const [anchors, alternations] = [ofType(program, 'assertion'), ofType(program, 'alternation')];

  if (program.root.holdsMinimal) {
    const [backref] = ofType(program, 'backref');
    if (backref) return doubt(backref, msg('a back reference together with a lazy repetition'));
    const isBounded = (outer: Fragment): boolean =>
      repeats.some((bound) => bound.copies > 1 && holds(outer, bound));
    const bounded = repeats.find((outer) => outer.holdsMinimal && outer.stride > 2 && isBounded(outer));
    if (bounded)
      return doubt(bounded, msg('a repeated group that contains both an interval and a lazy repetition'));
  }
  for (const backref of ofType(program, 'backref')) {
    const named = ofType(program, 'group')[backref.node.group - 1];
    const branches = around(named, alternations).filter((outer) => !holds(outer, backref));
    const isRepeated = around(named, withGroups).some(
      (outer) => !holds(outer, backref) || outer.node.max > 1 || library !== 'glibc',
    );
    if (isRepeated || (library !== 'glibc' && branches.length > 0))
      return doubt(backref, msg('a back reference to a group that is repeated or optional'));
    if (named.minLength === 0 && around(backref, repeats).some(({ node }) => node.max > 1))
      return doubt(backref, msg('a repeated back reference that can be empty'));
  }
  if (library === 'glibc') {
    // It writes out `+` and bounds by copying, and the copies lose their anchors' conditions.
    const copied = withGroups.filter(({ node, copies }) => copies > 1 || (node.min > 0 && node.max > 1));
    const lost = anchors.find((anchor) => around(anchor, copied).length > 0);
    if (lost) return doubt(lost, msg('an anchor in a group that is repeated by `+` or an interval'));
    // While a loop keeps it in its first state, it moves the start on, and an empty match moves with it.
    const loops = program.root.minLength === 0 ? repeats.filter(({ node }) => node.max === Infinity) : [];
    const moved = anchors.find(
      ({ node }) => node.kind === 'notWordBoundary' && loops.some((loop) => loop.node.span[0] < node.span[0]),
    );
    if (moved) return doubt(moved, msg('`\\B` after a repetition, where the match can be empty'));
  }
  if (library !== 'glibc') {
    // Of the ways in which a part can be empty, TRE tries only the first.
    const waysToBeEmpty = (part: Fragment): Fragment[] =>
      part.children.filter((child) => child.minLength === 0);
    const forks = [
      ...alternations.filter((part) => waysToBeEmpty(part).length > 1),
      ...repeats.filter(({ node }) => node.min === 0),
    ];
    const first = forks.flatMap((fork) => waysToBeEmpty(fork).slice(0, 1));
    const blocker = anchors.find((anchor) => first.some((way) => holds(way, anchor)));
    if (blocker)
      return doubt(blocker, msg('an anchor in a part that can match the empty string in more than one way'));
  }
  if (library === 'apple') {
    const bounds = withGroups.filter(({ copies, children: [body] }) => copies > 1 && body.minLength === 0);
    const copied = anchors.find((anchor) => around(anchor, bounds).length > 0);
    if (copied) return doubt(copied, msg('an anchor in a group that has an interval and can be empty'));
  }
  if (library !== 'glibc') {
    const deep = repeats.find((bound) => {
      const outer = bound.copies > 1 ? around(bound, withGroups) : [];
      const hasNever = library === 'musl' && repeats.some(({ node }) => node.max === 0);
      return outer.length > 1 || (outer.length > 0 && hasNever);
    });
    if (deep) return doubt(deep, msg('an interval inside two other repetitions'));
  }
  return null;
}

/**
 * Says of a match that we find why the library may miss it, or null. musl's search for back references stops at a
 * reference to an empty text, and loses its place after it has backed out of a start.
 */
export function matchDoubter(program: Program): ((runner: Runner, match: Part) => Message | null) | null {
  if (program.library === 'apple' && program.root.holdsMinimal) return appleDoubter(program);
  const backrefs = ofType(program, 'backref');
  if (program.library !== 'musl' || backrefs.length === 0) return null;
  const backsOut = ofType(program, 'repeat', 'alternation').length > 0;
  return (runner, match) => {
    const groups = groupsOf(runner, match);
    const isEmpty = backrefs.some(({ node }) => {
      const span = groups[node.group];
      return !span || span[0] === span[1];
    });
    const isFirst = match.start === 0 || (program.settings.lines && runner.text[match.start - 1] === '\n');
    return isEmpty || (backsOut && !isFirst)
      ? msg(
          'musl can miss a match with a back reference, so Leftmost cannot tell what it finds in this text.',
        )
      : null;
  };
}

const NOT_ASCII = /[^\0-\x7f]/u;
const ODD_SPACE = /(?![\0-\x7f])[\p{Z}\p{C}]/u;
/** All but the Latin, Greek and Cyrillic letters that have two cases, on which the systems agree. */
const ODD_LETTER = /[^\0-\x7fÀ-ÖØ-öø-įĹ-ňŊ-žΑ-ΡΣ-Ωά-ία-ρσ-ώЀ-џ]/u;
/** musl and glibc also agree on these, as far as letters, spaces and punctuation go. */
const ODD_TO_MUSL =
  /[^\0-\x7f\xa0-\u052f\u2010-\u2027\u2030-\u205e\u20a0-\u20bf\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fef\uac00-\ud7a3]/u;
const ODD_CASE = /[ıİſ\u212a\u212b\u2126ϴẞ]/u;
/** Those, and the letters that some system pairs them with. */
const ODD_CASE_KIN = /[ıİiskåωθß]/iu;

type Risk = [characters: RegExp, why: (character: Slot) => Message];

/** Characters that the tool may class otherwise than we do, each with the sentence that says so of one of them. */
export function riskyCharacters(program: Program): Risk[] {
  const { library, settings, nfa, parsed } = program;
  const flavour = flavourOf(settings);
  const nodes = nfa.fragments.map(({ node }) => node);
  const items = nodes.flatMap((node) => (node.type === 'bracket' ? node.items : []));
  const classes = new Set<string>(items.flatMap((item) => (item.type === 'class' ? [item.name] : [])));
  for (const node of nodes) {
    if (node.type === 'shorthand') classes.add(node.of);
    if (node.type === 'assertion' && /word/i.test(node.kind)) classes.add('word');
  }
  const uses = (names: string): boolean => names.split(' ').some((name) => classes.has(name));
  const risks: Risk[] = [];
  const risk = (...one: Risk): unknown => risks.push(one);
  const name = library ? LIBRARY_NAMES[library] : FLAVOUR_NAMES[flavour];

  const isTre = library === 'apple' || library === 'musl';
  if (isTre && settings.ignoreCase && program.root.needsSearch)
    risk(
      /\p{Lu}/u,
      (char) => msg`The text contains ${char}, and ${name} does not ignore case in a back reference.`,
    );
  if (library === 'apple' && nodes.some(({ type }) => type === 'assertion'))
    risk(/\0/, (char) => msg`The text contains ${char}, and ${name} may treat it as the end of the text.`);
  if (settings.locale === 'C') return risks;
  if (flavour === 'mawk' || flavour === 'macos-awk') {
    const takesAny = nodes.some((node) => node.type === 'any' || ('negated' in node && node.negated));
    if (takesAny || classes.size > 0 || NOT_ASCII.test(parsed.pattern))
      risk(NOT_ASCII, (char) => msg`The text contains ${char}, and ${name} may read it byte by byte.`);
    return risks;
  }
  if (items.some(({ type }) => type === 'equivalence'))
    risk(
      NOT_ASCII,
      (char) => msg`The text contains ${char}, and an equivalence class depends on the locale.`,
    );
  if (isTre && program.root.needsSearch)
    risk(
      NOT_ASCII,
      (char) => msg`The text contains ${char}, and ${name} miscounts such characters in a back reference.`,
    );
  const oddCases = ODD_CASE.test(parsed.pattern) ? ODD_CASE_KIN : ODD_CASE;
  if (settings.ignoreCase)
    risk(
      oddCases,
      (char) =>
        msg`The text contains ${char}, and the systems disagree about its uppercase and lowercase forms.`,
    );
  if (isTre) {
    const why: Risk[1] = (char) =>
      msg`The text contains ${char}, and ${name} has its own tables for character classes.`;
    if (uses('space blank cntrl'))
      risk(library === 'apple' ? ODD_SPACE : /(?!\xa0)(?![\0-\x7f])[\p{Z}\p{Cc}\ufff9-\ufffb]/u, why);
    if (uses('upper lower')) risk(ODD_LETTER, why);
    if (uses('alpha alnum word punct graph print')) risk(library === 'apple' ? ODD_LETTER : ODD_TO_MUSL, why);
  }
  return risks;
}
