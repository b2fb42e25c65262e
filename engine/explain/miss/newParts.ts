/** Repairs that spell out what the line has: an optional part, or one more branch. */
import type { Fragment } from '../../automata/nfa.ts';
import { insert, insertion } from '../../lint/finding.ts';
import { type Message, msg } from '../../message.ts';
import type { NodeOf } from '../../syntax/ast.ts';
import { element } from '../../syntax/spell.ts';
import { isLetter, type Step } from './places.ts';
import { branchFor, isQuoted, shapeOf } from './shapes.ts';
import { isLiteral, LEAST_KEPT, named, type Repair, Site } from './site.ts';
import { widerBound } from './widerLists.ts';
import { isBalanced, tokensOf } from './words.ts';

const insertionLabel = (text: string): Message =>
  text.length > 32 ? msg('Allow the extra text') : msg`Insert \`${text}\``;

const PAIRS = ['()', '[]', '{}', '<>', '""', "''"];

/** The second of two nodes that are a pair of brackets or quotes. */
function closerOf(...sides: (Fragment | undefined)[]): string | undefined {
  const chars = sides.map((side) => (side?.node.type === 'char' ? side.node.char : ''));
  return PAIRS.includes(chars.join('')) ? chars[1] : undefined;
}

/** The line has a value without its quotes or brackets. */
export function* pair(site: Site): Iterable<Repair> {
  const { nodes } = site.place;
  const ends = [nodes[0], nodes.at(-1)!];
  const closer = nodes.length > 2 && closerOf(...ends);
  if (!closer || site.text === '' || site.text.includes(closer)) return;
  const edits = ends.map(({ node }) => insertion(node.span[1], site.context.optional));
  yield site.rewriting(edits, 15, msg('Make that part optional'));
}

/** A `.*` would take an optional part that follows it, in every line. Of two branches, the first is preferred. */
function* afterWildcard(site: Site, label: Message): Iterable<Repair> {
  const { context, aligned, place } = site;
  const siblings = aligned.parentOf(place.nodes[0])?.children ?? [];
  const before = siblings[siblings.indexOf(place.nodes[0]) - 1]?.node;
  if (!before || !/^(\\?\()?\.(\*|\\?\+)(\\?\))?$/.test(context.source(before))) return;
  const span = [before.span[0], place.pattern[1]] as const;
  const branch = insertion(span[1], context.operator('|') + context.source(before));
  const edits = context.wrap(span).toSpliced(-1, 0, branch);
  yield { fix: context.withAlternation({ label, edits }), price: 23, written: site.after(span, edits) };
}

/** What the line lacks becomes optional. At an edge of the pattern that would only cut it short. */
export function* missing(site: Site): Iterable<Repair> {
  const { context, aligned, place, only, source, kept } = site;
  if (site.text !== '' || source === '' || kept === 0 || aligned.isAtEdge(place.range)) return;
  if (site.isFixed || only?.type === 'alternation' || site.isRepeated) return;
  // Where a whole round of a repetition is missing, its bound is the thing to change.
  const whole = aligned.around(place);
  if (
    site.fillsRepeatedGroup ||
    (String(whole?.range) === String(place.range) && new Site(context, aligned, whole!).fillsRepeatedGroup)
  )
    return;
  const label = source.length > 24 ? msg('Make that part optional') : msg`Make ${named(source)} optional`;
  if (only?.type === 'repeat' && (only.node as NodeOf<'repeat'>).min === 1) {
    const repair = widerBound(site, only, 0);
    return yield* repair ? [{ ...repair, price: 15 }] : [];
  }
  const isAtom = only !== undefined && only.type !== 'repeat' && only.type !== 'sequence';
  const edits = [
    ...(isAtom ? [] : context.wrap(place.pattern)),
    insertion(place.pattern[1], context.optional),
  ];
  const price = isAtom ? 15 + site.splitting / 6 : 17 + site.splitting;
  yield { fix: { label, edits }, price, written: site.after(place.pattern, edits) };
  yield* afterWildcard(site, label);
}

/** Of what stands in a field, a phrase before the value or an ending after it may be a part of its own. */
function* besideField(site: Site): Iterable<Repair> {
  const { context, aligned, place, only, text } = site;
  if (!only || isLiteral(only) || aligned.parentOf(only)?.type !== 'sequence') return;
  const [from, to] = place.range;
  const steps = aligned.steps.slice(from, to);
  const gap = [...steps.keys(), steps.length].findIndex((i) => i > 0 && aligned.hasExtra(from + i));
  if (gap < 0 || steps.some(({ fits }) => !fits)) return;
  const optional = (part: string, at: number, price: number): Repair[] => {
    const written = context.choice([shapeOf(context, part)]) + context.optional;
    return isBalanced(part) ? [{ fix: insert(at, written, insertionLabel(written)), price, written }] : [];
  };
  const [phrase] = /^(?:\p{L}+ ){2,3}(?=\S+$)/u.exec(text) ?? [];
  const subject = aligned.runner.text;
  // A phrase that other lines have too is hardly part of a value.
  if (phrase)
    return yield* optional(
      phrase,
      place.pattern[0],
      subject.indexOf(phrase) < subject.lastIndexOf(phrase) ? 9 : 18,
    );
  const ending = text.slice(steps[gap - 1].end - place.text[0]);
  const closer = site.neighbour(1)?.node;
  // The field has run past its own closing sign, up to a later one.
  if (closer?.type === 'char' && /[)\]>"]/.test(closer.char) && ending.startsWith(closer.char))
    return yield* optional(ending.slice(1) + closer.char, closer.span[1], 14);
  // An ending with no number or brackets in it would serve this line alone.
  if (/^[^\p{L}\d].*\d|^ ?[([].*[)\]]$/u.test(ending) && !/:.*:/.test(ending))
    yield* optional(ending, place.pattern[1], 18);
}

/** What the line has in addition becomes an optional part. */
export function* extra(site: Site): Iterable<Repair> {
  const { context, place, text, kept } = site;
  if (place.nodes.length > 0) return yield* besideField(site);
  if (text.trim() === '' || kept < LEAST_KEPT) return;
  const [at] = place.pattern;
  const closer = closerOf(site.neighbour(0), site.neighbour(1));
  if (closer && !text.includes(closer)) {
    const written = `${context.list([element(closer)], true)}*`;
    yield { fix: insert(at, written, insertionLabel(written)), price: 12, written };
  }
  if ([...text].length === 1 && !/\d/.test(text)) {
    const written = context.literal(text) + context.optional;
    const fix = insert(at, written, msg`Allow ${named(text)} there`);
    return yield { fix, price: 16 + site.splitting / 6, written };
  }
  const shape = shapeOf(context, text);
  // A bare run of characters would only blur the field beside it.
  if (!isBalanced(text) || /^\[0-9a[^\]]*\][^\]]*$/.test(shape)) return;
  const written = context.choice([shape]) + context.optional;
  const price = 18 + site.splitting + 4 * Number(written.includes('.*'));
  yield { fix: insert(at, written, insertionLabel(written)), price, written };
}

/** One character for another makes a list, and one number for another any number. A lone `-` stands for any field. */
export function* characters(site: Site): Iterable<Repair> {
  const { context, place, text, source, only, kept } = site;
  const label = msg('Allow both');
  if (/^\d+$/.test(source) && /^\d+$/.test(text) && kept >= LEAST_KEPT && !site.splitting)
    yield site.rewriting([{ span: place.pattern, text: `[0-9]${context.oneOrMore}` }], 15, label);
  if (
    source === '-' &&
    /^\S{2,}$/.test(text) &&
    context.source([place.pattern[0] - 1, place.pattern[1] + 1]) === ' - '
  )
    yield site.rewriting([{ span: place.pattern, text: `[^ ]${context.oneOrMore}` }], 12, label);
  if (only?.node.type !== 'char' || [...text].length !== 1 || text === only.node.char) return;
  const pair = only.node.char + text;
  const areSigns = !/[\p{L}\d]/u.test(pair);
  const isCase = only.node.char.toLowerCase() === text.toLowerCase();
  if (kept < (areSigns ? 1 : LEAST_KEPT)) return;
  const written = /^[ \t]+$/.test(pair) ? '[[:blank:]]' : context.list([...pair].map(element));
  const price = isCase || areSigns ? 11 : 13 + site.splitting / 2;
  yield site.rewriting([{ span: place.pattern, text: written }], price, label);
}

/** Whether a new group around the place would read badly, since it has what belongs outside a choice. */
function isUntidy({ aligned, place, splitting, text }: Site, steps: Step[]): boolean {
  const hasSharedSign = [steps[0], steps.at(-1)!].some(
    (step, side) =>
      step.fits && step.leaf.type === 'char' && !isLetter(step) && !aligned.hasExtra(place.range[side]),
  );
  const onlyLacks =
    steps.reduce((sum, { fits, start, end }) => sum + (fits ? end - start : 0), 0) === text.length;
  // An accent may be written in two ways, inside any word.
  return hasSharedSign || (onlyLacks && !steps.every(isLetter)) || (splitting > 0 && !/\p{M}/u.test(text));
}

/** The text becomes one more branch: of the choice or the group that is there, or of a new group. */
export function* branches(site: Site): Iterable<Repair> {
  const { context, aligned, place, source, only, kept } = site;
  if (site.text === '' || source === '' || site.isFixed || site.isRepeated || only?.type === 'group') return;
  const parent = only && aligned.parentOf(only);
  const [isWords, isChoice] = [place.nodes.every(isLiteral), only?.type === 'alternation'];
  const steps = aligned.steps.slice(...place.range);
  const isInGroup = parent?.type === 'group';
  if (parent?.type === 'alternation' || (!isInGroup && isUntidy(site, steps))) return;
  const isAnchoredWord = isChoice && place.range[0] > 0 && tokensOf(site.text).length === 1;
  if (kept < (isWords && isInGroup ? Number(!isAnchoredWord) : isWords && !site.splitting ? 2 : LEAST_KEPT))
    return;

  const onlyAdds = steps.every(({ fits }) => fits);
  // What follows one round of a repeated choice is another round.
  const isRound = onlyAdds && isChoice && site.fillsRepeatedGroup;
  const [before, after] = [steps[0].start - place.text[0], steps.at(-1)!.end - place.text[0]];
  const text = isRound ? site.text.slice(after) || site.text.slice(0, before) : site.text;
  const shape = branchFor(context, text, !isWords && !steps.some(isLetter));
  if (!shape || (text.length > 1 && !isBalanced(text))) return;
  const base = isWords ? (isChoice ? 10 : 17) : isQuoted(text) ? 6 : isInGroup ? 22 : 26;
  const size = (isQuoted(text) ? 0 : tokensOf(text).length) + (isChoice ? 0 : place.nodes.length / 4);
  // A branch that repeats the pattern with some more words reads worse than those words made optional.
  const price = base + Math.min(size, 10) + site.splitting + 12 * Number(onlyAdds && /\s/.test(text));
  const branch = insertion(place.pattern[1], context.operator('|') + shape);
  if (isInGroup) {
    const label =
      shape.length > 24 ? msg('Add an alternative for this text') : msg`Add the alternative \`${shape}\``;
    return yield { fix: context.withAlternation({ label, edits: [branch] }), price, written: branch.text };
  }
  const repair = site.rewriting(
    context.wrap(place.pattern).toSpliced(-1, 0, branch),
    price,
    msg('Allow both'),
  );
  yield { ...repair, fix: context.withAlternation(repair.fix) };
}
