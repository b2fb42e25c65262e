/** Repairs that make a list or a repetition take more. They also serve for lines that have not been seen. */
import { type Fragment, singleSet } from '../../automata/nfa.ts';
import { insert, insertion, labelFor, quoted, write } from '../../lint/finding.ts';
import { listOf } from '../../lint/lists.ts';
import { has } from '../../locale/charset.ts';
import { list, msg, sentences } from '../../message.ts';
import { LARGEST_BOUND } from '../../syntax/repetition.ts';
import { element, type Member, spellBracket } from '../../syntax/spell.ts';
import { membersFor } from './shapes.ts';
import { isLiteral, LEAST_KEPT, named, type Repair, type Site } from './site.ts';

const MOST_ADDED = 4;

/** A list of digits would take `1-2` and `1.2.3` too, if it were only given the character. */
export function* numbers({ context, text, source, place }: Site): Iterable<Repair> {
  const digits = /^(\[[01]-9\]|\[\[:digit:\]\]|\\d)(?!$|\\?\?)/.exec(source)?.[0];
  if (!digits || place.nodes.length > 1) return;
  if (/^[-+]\d/.test(text)) {
    const written = context.literal(text[0]) + context.optional;
    const fix = insert(place.pattern[0], written, msg`Allow a \`${text[0]}\``);
    yield { fix, price: 9, message: msg('The number has a sign.'), written };
  } else if (/^\d+\.\d+$/.test(text)) {
    const written = context.choice([`\\.${digits}${context.oneOrMore}`]) + context.optional;
    const fix = insert(place.pattern[1], written, msg('Allow a decimal part'));
    yield { fix, price: 10, message: msg('The number has a decimal part.'), written };
  }
}

/** Lets a list take the characters `lacked`. */
function widerList(site: Site, set: Fragment, lacked: string[]): Repair | null {
  const { context, text } = site;
  const { members, negated } = listOf(set.node)!;
  const { span } = set.node;
  const source = quoted(context.source(span));
  if (negated) {
    const rest = members.filter((member) => member.type !== 'element' || !lacked.includes(member.text));
    const message = msg`${source} excludes ${list(lacked.map(named))}.`;
    if (rest.length > 0 && rest.length + lacked.length === members.length) {
      const written = context.list(rest, true);
      return {
        fix: write(span, written, msg`Allow ${list(lacked.map(named))}`),
        price: 13,
        message,
        written,
      };
    }
    const closing = site.neighbour(1)?.node;
    const stops = closing?.type === 'char' && /["'>)\],;]/.test(closing.char) && !text.includes(closing.char);
    const written = stops ? context.list([element(closing.char)], true) : '.';
    return {
      fix: write(span, written, stops ? labelFor(written) : msg('Allow any character')),
      price: 22,
      message,
      written,
    };
  }
  // A list of blanks is a gap, and no place for text.
  if (/^(\[\[:(blank|space):\]\]|\\s)$/.test(context.source(span)) && /\S/.test(lacked.join(''))) return null;
  const added = membersFor(lacked, text, members);
  if (added.length > (lacked.includes(' ') ? MOST_ADDED / 2 : MOST_ADDED)) return null;
  const names = added.map((member) =>
    member.type === 'element' ? named(member.text) : `\`${spellBracket([member], false).slice(1, -1)}\``,
  );
  const isCovered = (member: Member): boolean =>
    added.some(({ type }) => type === 'class') && /^\[(a-z|A-Z)\]$/.test(spellBracket([member], false));
  const written = context.list([...members.filter((member) => !isCovered(member)), ...added]);
  const isAlien = lacked.length === new Set(text).size;
  if (isAlien && site.aligned.isAtEdge(site.place.range)) return null;
  const spoilsNumber = /\p{L}/u.test(lacked.join('')) && /^\[(0-9|\[:digit:\])\]$/.test(context.source(span));
  // A list that takes spaces can run over other fields.
  const price =
    9 +
    (lacked.includes(' ') ? 8 : 3) * added.length +
    14 * Number(isAlien) +
    8 * Number(spoilsNumber || /[()[\]]/.test(lacked.join('')));
  const message = msg`${source} does not match ${list(lacked.slice(0, MOST_ADDED).map(named), 'or')}.`;
  return {
    fix: write(span, written, msg`Add ${list(names)} to the bracket expression`),
    price,
    message,
    written,
  };
}

/** Lets a repetition, or a node that stands once, go round `count` times. */
export function widerBound(site: Site, { node }: Fragment, count: number): Repair | null {
  const { context } = site;
  const once = { min: 1, max: 1, operator: [node.span[1], node.span[1]] as const };
  const { min, max, operator } = node.type === 'repeat' ? node : once;
  if ((min <= count && count <= max) || count > LARGEST_BOUND.posix || max === 0) return null;
  const source = quoted(context.source(node));
  const most = count <= max ? max : max === 1 ? Infinity : count;
  const written = context.recounted(node, Math.min(min, count), most);
  const message =
    count === 0
      ? undefined
      : count < min
        ? msg`${source} must repeat at least ${min} times, but the line has only ${count}.`
        : max === 1
          ? msg`${source} can match only once, but the line needs it ${count} times.`
          : msg`${source} can repeat at most ${max} times, but the line needs ${count}.`;
  const edits = [{ span: operator, text: written }];
  const price = 12 + Math.min(8, Math.max(0, min - count - 2));
  // A sign alone says little, so it is shown with what it repeats.
  const shown = written.includes('{') ? written : site.after(node.span, edits);
  return { fix: { label: labelFor(shown, labelFor(written)), edits }, price, message, written: shown };
}

/** A list, repeated or not, gets the members and the bound that its text needs. */
export function* lists(site: Site): Iterable<Repair> {
  const { only, text, aligned, kept } = site;
  const body = only?.type === 'repeat' ? only.children[0] : only;
  const set = body && singleSet(aligned.runner.program.nfa, body);
  if (!only || !set || only.type === 'char' || text === '' || site.isRepeated) return;
  const chars = [...text];
  const lacked = [...new Set(chars.filter((char) => !has(set, char.codePointAt(0)!)))];
  const fitting = chars.filter((char) => !lacked.includes(char)).length;
  if (kept < LEAST_KEPT && fitting + kept < chars.length / 2) return;
  const bound = widerBound(site, only, chars.length);
  if (lacked.length === 0) return yield* bound ? [bound] : [];
  const widened = body.type === 'char' ? null : widerList(site, body, lacked);
  if (!widened || !bound) return yield* widened ? [widened] : [];
  const edits = [...widened.fix.edits, ...bound.fix.edits];
  const message = sentences(widened.message, bound.message);
  yield site.rewriting(
    edits,
    widened.price + bound.price,
    msg('Widen the bracket expression and its interval'),
    message,
  );
}

/** How often a group would go round is not known, so a few counts near its bound are tried. */
export function* counts(site: Site): Iterable<Repair> {
  const { context, aligned, place, only, text } = site;
  if (text === '') return;
  const isOfOneList = only?.children[0]?.type === 'repeat' || only?.children[0]?.children.length === 0;
  if (
    only?.type === 'group' &&
    !isOfOneList &&
    !site.isRepeated &&
    place.range.some((gap) => aligned.hasExtra(gap))
  ) {
    const edits = [insertion(only.node.span[1], context.oneOrMore)];
    const message = msg`${quoted(site.source)} matches only once, but the line has more text.`;
    yield site.rewriting(edits, isLiteral(only) ? 10 : 21, msg('Repeat the group'), message);
  }
  for (const repeat of place.nodes) {
    const { node, children } = repeat;
    if (node.type !== 'repeat' || children[0].type !== 'group') continue;
    for (const count of [node.min - 1, node.max + 1, node.min - 2, node.max + 2]) {
      const repair = count > 0 && count < Infinity && widerBound(site, repeat, count);
      if (repair) yield { ...repair, price: 10 + Math.max(node.min - count, count - node.max) };
    }
  }
}
