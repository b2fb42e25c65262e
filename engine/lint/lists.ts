/** A bracket expression matches one character, so it cannot hold words, or emoji of several code points. */
import type { SetNode } from '../automata/sets.ts';
import { msg, sentences } from '../message.ts';
import type { Node, NodeOf } from '../syntax/ast.ts';
import { element, type Member, spellBracket } from '../syntax/spell.ts';
import type { Context } from './context.ts';
import { PERL_CLASSES } from './escapes.ts';
import { type Finding, type Fix, hunch, labelFor, note, quoted, warning, write } from './finding.ts';

export interface CharList {
  node: SetNode;
  members: Member[];
  negated: boolean;
}

/** Any node that matches one character, as a bracket expression would list it. */
export function listOf(node: Node): CharList | null {
  switch (node.type) {
    case 'char':
      return { node, members: [element(node.char)], negated: false };
    case 'any':
      return { node, members: [], negated: true };
    case 'bracket':
      return { node, members: node.items, negated: node.negated };
    case 'shorthand':
      return { node, members: PERL_CLASSES[node.of[0]]!, negated: node.negated };
    default:
      return null;
  }
}

/** A list of what is in `body` and in none of `stops`, if there is a simple one. */
export function listWithout(context: Context, body: CharList, stops: CharList[]): string | null {
  const members = stops.flatMap((stop) => stop.members);
  if (stops.some(({ negated }) => negated))
    return stops.length === 1 && body.negated && body.members.length === 0 ? context.list(members) : null;
  if (body.negated) return context.list([...body.members, ...members], true);
  const nameOf = (member: Member): string => spellBracket([member], false).replace('[:digit:]', '0-9');
  const parts = body.members.flatMap((member): Member[] =>
    nameOf(member) === '[[:alnum:]]' ? [{ type: 'class', name: 'alpha' }, ...PERL_CLASSES.d!] : [member],
  );
  const kept = parts.filter((part) => !members.map(nameOf).includes(nameOf(part)));
  return kept.length > 0 && kept.length === parts.length - members.length ? context.list(kept) : null;
}

/** Puts alternatives in place of `node`, in a new group unless it is all of one already. */
function writeChoice(context: Context, node: Node, branches: string[]): Fix {
  const parent = context.parent(node);
  const isBare = !parent || parent.type === 'group' || (branches.length === 1 && parent.type !== 'repeat');
  const text = isBare ? branches.join(context.operator('|')) : context.choice(branches);
  const fix = write(node.span, text, labelFor(text, msg('Use a group')));
  return branches.length > 1 ? context.withAlternation(fix) : fix;
}

export function* listedWords(context: Context): Iterable<Finding> {
  for (const node of context.all('bracket')) {
    const { span, negated, items } = node;
    const source = context.source(node);
    const inside = source.slice(negated ? 2 : 1, -1).replace(/^\((.*)\)$/, '$1');
    const words = inside.split(inside.includes('|') ? '|' : /, ?/);
    if (words.length < 2) continue;

    if (words.every((word) => /^[\p{L}\d_]+$/u.test(word)) && words.some((word) => word.length > 1)) {
      const advice = negated
        ? msg('To exclude lines that contain certain words, use `grep -v`.')
        : msg('To match one of several words, use a group.');
      const message = sentences(msg`${quoted(source)} matches one character, not a word.`, advice);
      const fix = negated ? undefined : writeChoice(context, node, words);
      const isSure = inside.includes('|') && (words.every((word) => word.length > 1) || words.length > 2);
      if (isSure) yield warning('listed-words', span, message, fix && { ...fix, sign: 'differs' });
      else if (fix) yield hunch('listed-words', span, message, fix, 'differs');
    } else if (!negated && words.every((word) => /^\w(-\w)?$/.test(word))) {
      const separator = inside.includes('|') ? '|' : ',';
      const members = items.filter((item) => item.type !== 'element' || /\w/.test(item.text));
      const message = msg`The characters in a bracket expression need no separator, so ${quoted(source)} also matches \`${separator}\`.`;
      const fix: Fix = { ...write(span, spellBracket(members, false)), sign: 'differs' };
      yield note('list-separator', span, message, fix);
    }
  }
}

/** A flag, a keycap, an emoji with a skin tone or joined to others, or a letter with a separate accent. */
const CLUSTER =
  /\p{RI}{2}|[\p{L}\p{Emoji}](?:[\u0300-\u036f]|\ufe0f|\u20e3|\p{EMod}|[\u{e0020}-\u{e007f}]|\u200d\p{ExtPict})+/gu;

function listedClusters(context: Context, node: NodeOf<'bracket'>): Finding | null {
  const { span, items, negated } = node;
  const isElement = (at: number): boolean =>
    items.some((item) => item.type === 'element' && item.span[0] === at);
  const clusters = [...context.source(node).matchAll(CLUSTER)]
    .map(({ 0: text, index }) => ({ text, start: span[0] + index, end: span[0] + index + text.length }))
    .filter(({ text, start, end }) => isElement(start) && isElement(end - [...text].at(-1)!.length));
  const [inRange] =
    clusters.length > 0 ? [] : (context.source(node).match(/\p{RI}{2}(?=-)|(?<=-)\p{RI}{2}/u) ?? []);
  if (inRange) {
    const message = msg`\`${inRange}\` is 2 characters, so a flag emoji cannot be an end of a range. Every flag is two characters from \`[🇦-🇿]\`.`;
    const text = `[🇦-🇿]${context.repetition(2, 2)}`;
    const fix =
      negated || context.isRepeated(node) ? undefined : write(span, text, msg('Match any flag emoji'));
    return warning('listed-sequence', span, message, fix);
  }
  if (clusters.length === 0) return null;
  const rest = items.filter(
    (item) => !clusters.some(({ start, end }) => start <= item.span[0] && item.span[0] < end),
  );
  const branches = clusters.map(({ text }) => text.replace('*', '\\*'));
  const [only] = rest;
  if (rest.length === 1 && only.type === 'element') branches.push(context.literal(only.text));
  else if (only) branches.push(context.list(rest));
  const [{ text }] = clusters;
  const message = msg`\`${text}\` is ${[...text].length} characters, and a bracket expression matches only one of them at a time.`;
  return warning(
    'listed-sequence',
    span,
    message,
    negated ? undefined : writeChoice(context, node, branches),
  );
}

export function* emojiSequences(context: Context): Iterable<Finding> {
  const clusters = context.find(CLUSTER);
  if (clusters.length === 0) return;
  yield* context.all('bracket').flatMap((node) => listedClusters(context, node) ?? []);
  for (const { 0: text, span } of clusters) {
    const last = context.endingAt(span[1]);
    const repeat = last?.type === 'char' && context.parent(last);
    // An optional variation selector or accent is a way to take both forms.
    if (!repeat || repeat.type !== 'repeat' || (repeat.min === 0 && /\p{M}/u.test(last.char))) continue;
    const message = msg`\`${text}\` is ${[...text].length} characters, and only the last of them is repeated.`;
    const fix = { label: msg('Repeat all the characters'), edits: context.wrap(span) };
    yield warning('repeated-sequence', span, message, fix);
  }
}
