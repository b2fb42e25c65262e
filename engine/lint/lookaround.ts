/** Perl's lookaround and `\K`. At the ends of a pattern, the text can be matched and a group hold the rest. */
import { msg, sentences } from '../message.ts';
import { isWithin, type Span } from '../span.ts';
import type { Node } from '../syntax/ast.ts';
import type { Edit } from '../syntax/edits.ts';
import { parse } from '../syntax/parse.ts';
import { type Context, isAnchor, piecesOf } from './context.ts';
import { type Finding, type Fix, insertion, labelFor, warning, write } from './finding.ts';
import { listOf } from './lists.ts';

const LONGEST_NEGATED = 8;
const TAKES_MORE = msg("the match includes the lookaround's text");
const REPLACES_MORE = msg("sed also replaces the lookaround's text");

interface Look {
  node: Node;
  /** As it is written: `(?<=`, or `\K`. */
  opener: string;
  body: string;
  isBehind: boolean;
  isNegative: boolean;
}

function looksOf(context: Context): Look[] {
  const looks = context.all('group').flatMap((node): Look[] => {
    const [opener, behind, sign] = context.ahead(node.span[0], /\\?\(\?(<?)([=!])/) ?? [];
    if (!opener) return [];
    const body = context.source(node).slice(opener.length, -context.operator(')').length);
    return [{ node, opener, body, isBehind: behind === '<', isNegative: sign === '!' }];
  });
  const keeps = context.all('char').filter((node) => context.source(node) === '\\K');
  return [
    ...looks,
    ...keeps.map((node) => ({ node, opener: '\\K', body: '', isBehind: true, isNegative: false })),
  ];
}

/** A pattern that takes the text which `look` only looks at. A negative one must be a short run of characters or lists. */
function consuming(context: Context, { body, isBehind, isNegative }: Look): string | null {
  const { root } = parse(body, context.settings);
  if (!isNegative) return root.type === 'alternation' ? context.choice([body]) : body;
  const ways = waysToDiffer(context, body, isBehind);
  return ways && context.choice(ways);
}

/** Text that agrees with `body` for a while, and then ends or differs. It is read backwards for a lookbehind. */
function waysToDiffer(context: Context, body: string, isBehind: boolean): string[] | null {
  const pieces = piecesOf(parse(body, context.settings).root);
  if (pieces.length === 0 || pieces.length > LONGEST_NEGATED || !pieces.every(listOf)) return null;
  return (isBehind ? pieces.toReversed() : pieces).flatMap((piece) => {
    const { members, negated } = listOf(piece)!;
    const other = members.length > 0 ? [context.list(members, !negated)] : [];
    return isBehind
      ? ['^', ...other].map((text) => text + body.slice(piece.span[1]))
      : [...other, '$'].map((text) => body.slice(0, piece.span[0]) + text);
  });
}

/** `^(?!#).*` asks only how a line begins. */
function beginningInstead(context: Context, { node, body, isBehind, isNegative }: Look): Fix | undefined {
  const [rest, sign] = context.ahead(node.span[1], /(?:\.([*+])\$?)?$/) ?? [];
  const isAlone = context.pattern.slice(0, node.span[0]) === '^' && rest !== undefined;
  const ways = isAlone && isNegative && !isBehind && waysToDiffer(context, body, false);
  if (!ways) return undefined;
  const needed = ways.filter((way) => way !== '$' || sign !== '+');
  const text = (needed.length > 1 ? context.choice(needed) : needed[0]) + rest.replace('+', '*');
  const span: Span = [node.span[0], context.pattern.length];
  const label = labelFor(text, msg('List the other ways to begin a line'));
  const fix = { ...write(span, text, label), caveat: rest ? undefined : TAKES_MORE };
  return needed.length > 1 ? context.withAlternation(fix) : needed.length > 0 ? fix : undefined;
}

function groupInstead(context: Context, branch: Node, looks: Look[]): Fix | undefined {
  const pieces = piecesOf(branch);
  const [behind, ahead] = [true, false].map((side) => looks.find(({ isBehind }) => isBehind === side));
  const hasReferences = context.references.length + context.outsideLists(/\\[gk]/).length > 0;
  if (hasReferences || looks.length > Number(!!behind) + Number(!!ahead)) return undefined;
  const [before, after] = [
    behind ? pieces.indexOf(behind.node) : -1,
    ahead ? pieces.indexOf(ahead.node) : pieces.length,
  ];

  if ((behind && before < 0) || after <= before + 1 || !pieces.slice(after + 1).every(isAnchor))
    return undefined;
  if (behind?.opener !== '\\K' && !pieces.slice(0, Math.max(0, before)).every(isAnchor)) return undefined;
  const middle = pieces.slice(before + 1, after);
  if (middle.every(isAnchor)) return undefined;

  const span: Span = [middle[0].span[0], middle.at(-1)!.span[1]];
  const edits: Edit[] = middle.length === 1 && middle[0].type === 'group' ? [] : context.wrap(span);
  // Up to the next white space is a field, and a field may also end with the line.
  const field = /(?<!\\)\.([*+])\?$/.exec(context.source(span));
  const endsField = field && ahead && !ahead.isNegative && /^(\[\[:space:\]\]|\\s)(\|\$)?$/.test(ahead.body);
  if (endsField) edits.push({ span: [span[1] - 3, span[1]], text: `[^[:space:]]${field[1]}` });
  for (const look of looks) {
    const text = look === ahead && endsField ? '' : consuming(context, look);
    if (text === null) return undefined;
    // An anchor beside it asks about the same place, so the text goes beyond the anchors.
    const at = look.isBehind ? branch.span[0] : branch.span[1];
    if (look.node.span.includes(at) || text === '') edits.push({ span: look.node.span, text });
    else edits.push({ span: look.node.span, text: '' }, insertion(at, text));
  }
  const caveat = context.settings.flavour?.endsWith('sed') ? REPLACES_MORE : TAKES_MORE;
  const fix: Fix = endsField
    ? {
        label: msg('Use a group that ends with the field'),
        edits,
        caveat: msg('a group captures the field, even at the end of a line'),
      }
    : { label: msg`Use a group instead (${caveat})`, edits, caveat };
  return looks.some(({ isNegative }) => isNegative) ? context.withAlternation(fix) : fix;
}

/** `(?=,),` looks for what is matched next anyway. */
function removal(context: Context, { node, body, isBehind, isNegative }: Look): Fix | undefined {
  const next = context.followers(node, 1)?.[0];
  const isNeedless =
    !isBehind &&
    !isNegative &&
    context.parent(node)?.type === 'sequence' &&
    next &&
    context.source(next) === body;
  return isNeedless ? write(node.span, '', msg('Remove the unnecessary lookahead')) : undefined;
}

export function* lookaround(context: Context): Iterable<Finding> {
  const { root } = context.parsed;
  const all = looksOf(context);
  // The first in each branch carries the fix for them all.
  const fixes = new Map<Look, Fix | undefined>();
  for (const branch of all.length === 0 ? [] : root.type === 'alternation' ? root.children : [root]) {
    const looks = all.filter(({ node }) => isWithin(node.span, branch.span));
    if (looks.length > 0) fixes.set(looks[0], groupInstead(context, branch, looks));
  }
  for (const look of all) {
    const { node, opener, isNegative } = look;
    const isCondition = !look.isBehind && node.span[0] <= 1;
    const advice = isNegative
      ? msg(
          'To exclude lines, use `grep -v`. To exclude one character, use a bracket expression such as `[^x]`.',
        )
      : isCondition
        ? msg('To test a line for several conditions, pipe one grep into the next.')
        : msg('Match that text too, and put a group around the part that you want.');
    const message = sentences(
      msg`\`${opener}\` is a lookaround in Perl. POSIX does not support lookaround.`,
      advice,
    );
    const fix = removal(context, look) ?? beginningInstead(context, look) ?? fixes.get(look);
    yield warning('lookaround', [node.span[0], node.span[0] + opener.length], message, fix);
  }
}
