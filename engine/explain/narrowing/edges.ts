/** Candidates that say where a match may begin and end: at the edges of a word, of a field or of the line. */
import { charSetOf } from '../../automata/sets.ts';
import { type Context, flatten, isAnchor, piecesOf } from '../../lint/context.ts';
import { insertion } from '../../lint/finding.ts';
import { has } from '../../locale/charset.ts';
import { type Message, msg } from '../../message.ts';
import type { Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import type { Node } from '../../syntax/ast.ts';
import type { Edit } from '../../syntax/edits.ts';
import { element } from '../../syntax/spell.ts';
import { lineAround } from '../../text.ts';
import type { ParseTree } from '../tree.ts';
import { type Candidate, type Case, charAfter, charBefore, spanOf } from './candidate.ts';

const SEPARATORS = ['\t', ';', ',', '|', ':', ' '];
const LAST_FIELD = 30;

function wordTest(settings: Settings): (char: string) => boolean {
  const set = charSetOf({ type: 'shorthand', of: 'word', negated: false, span: [0, 0] }, settings);
  return (char) => char !== '' && has(set, char.codePointAt(0)!);
}

/** Whether the start of `span`, and its end, lie between two characters of a word. */
export function splitsWord(text: string, span: Span, settings: Settings): boolean[] {
  const isWord = wordTest(settings);
  return span.map((at) => isWord(charBefore(text, at)) && isWord(charAfter(text, at)));
}

export const isAnyText = (node: Node): boolean =>
  node.type === 'repeat' && node.max === Infinity && node.children[0].type === 'any';

/** In `^.*port 22.*$`, the pieces that spell `port 22`. Null if the pattern has no such padding. */
function coreOf({ parsed: { root } }: Context): Node[] | null {
  const pieces = root.type === 'sequence' ? root.children : [];
  const isOwn = (piece: Node): boolean => !flatten(piece).every((node) => isAnchor(node) || isAnyText(node));
  const [first, last] = [pieces.findIndex(isOwn), pieces.findLastIndex(isOwn)];
  const padding = [...pieces.slice(0, first), ...pieces.slice(last + 1)];
  return first >= 0 && padding.flatMap(flatten).some(isAnyText) ? pieces.slice(first, last + 1) : null;
}

/** What a match takes, without what a `.*` at either end of the pattern takes. */
export function coreSpan(context: Context, tree: ParseTree): Span {
  const core = coreOf(context);
  if (!core) return spanOf(tree);
  const parts = [...tree.within(tree.root, tree.root.start, tree.root.end)].map(([part]) => part);
  const own = parts.filter(({ fragment }) => core.includes(fragment.node));
  return own.length > 0 ? [own[0].start, own.at(-1)!.end] : spanOf(tree);
}

/** Puts text before and after every branch, except where that has an anchor already. */
export function around(context: Context, before: string, after: string, core?: Node[] | null): Edit[] {
  const { root, groupCount } = context.parsed;
  const branches = core ? [core] : (root.type === 'alternation' ? root.children : [root]).map(piecesOf);
  const isOpen = (text: string, piece: Node | undefined, end: 0 | -1): piece is Node => {
    if (text === '' || !piece) return false;
    const node = flatten(piece).at(end);
    const next = end === 0 ? context.endingAt(piece.span[0]) : context.startingAt(piece.span[1]);
    if (core && isAnchor(next)) return false;
    return node?.type !== 'assertion' || (/^[$^]$/.test(text) && /word/i.test(node.kind));
  };
  const edits = branches.flatMap((pieces) => {
    const [first, last] = [pieces[0], pieces.at(-1)];
    return [
      ...(isOpen(before, first, 0) ? [insertion(first.span[0], before)] : []),
      ...(isOpen(after, last, -1) ? [insertion(last.span[1], after)] : []),
    ];
  });
  // One group around a choice reads best. But it would renumber others, and expr would print it.
  const isEverywhere = edits.length === branches.length * [before, after].filter(Boolean).length;
  if (branches.length === 1 || !isEverywhere || groupCount > 0 || context.settings.extent === 'start')
    return edits;
  return [insertion(0, before), ...context.wrap(root.span), insertion(context.pattern.length, after)];
}

/** `(^|x)` and `(x|$)`, if the syntax has a choice. */
export function edgeOr(context: Context, other: string): [string, string] | null {
  return context.forAlternation ? null : [context.choice(['^', other]), context.choice([other, '$'])];
}

/** With `always`, also for a match that is a whole word, since another change may leave a part of it. */
export function* wordEdges({ context, tree }: Case, always = false): Iterable<Candidate> {
  const { settings } = context;
  const { text } = tree.runner;
  const span = coreSpan(context, tree);
  const [splitsStart, splitsEnd] = splitsWord(text, span, settings);
  if (!always && !splitsStart && !splitsEnd) return;
  const [open, close] = [context.newWordEdge('<'), context.newWordEdge('>')];
  const isNumber = /^\d([\d.:]*\d)?$/.test(text.slice(...span));
  const edges = open && close ? [open, close] : edgeOr(context, '[^[:alnum:]_]');
  if (!edges) return;

  const isWord = wordTest(settings);
  const core = coreOf(context);
  const candidate = (label: Message, start: boolean, end: boolean): Candidate => ({
    kind: 'word',
    label,
    edits: around(context, start ? edges[0] : '', end ? edges[1] : '', core),
    weight: 'clear',
    takesIn: open ? undefined : 'text',
    // Only the span of the whole match is known. But plain text can be lost in no other way than inside a word.
    isAlike: (text, span) =>
      core
        ? core.flatMap(flatten).every(({ type }) => type === 'char')
        : splitsWord(text, span, settings).includes(true),
  });
  const isInWords = isWord(charAfter(text, span[0])) && isWord(charBefore(text, span[1]));
  if (isInWords)
    yield candidate(isNumber ? msg`Match complete numbers only` : msg`Match whole words`, true, true);
  if (splitsStart || (always && isWord(charAfter(text, span[0])))) {
    const label = isNumber
      ? msg`Match only at the start of a number`
      : msg`Match only at the start of a word`;
    yield candidate(label, true, false);
  }
  if (splitsEnd || (always && isWord(charBefore(text, span[1])))) {
    const label = isNumber ? msg`Match only at the end of a number` : msg`Match only at the end of a word`;
    yield candidate(label, false, true);
  }
}

/** Whether text is left before a match, and after it, up to where `^` and `$` hold. */
function leavesText(tree: ParseTree): [boolean, boolean] {
  const { text, program } = tree.runner;
  const { lines, newline } = program.settings;
  const isInside = (char: string): boolean => char !== '' && !(char === '\n' && (lines || newline));
  return [isInside(charBefore(text, tree.root.start)), isInside(charAfter(text, tree.root.end))];
}

export function* anchors({ context, tree, others, isWholeLine }: Case, always = false): Iterable<Candidate> {
  const [before, after] = leavesText(tree);
  const isByLine = context.settings.lines || context.settings.newline;
  const areWhole = others.every((other) => !leavesText(other).includes(true));
  const candidate = (label: Message, start: string, end: string): Candidate => ({
    kind: 'anchor',
    label,
    edits: around(context, start, end),
    weight: isWholeLine && areWhole && start && end ? 'clear' : 'likely',
  });
  const whole = candidate(isByLine ? msg`Match whole lines` : msg`Match only the whole text`, '^', '$');
  if (always || ((before || after) && areWhole)) yield whole;
  if (before) {
    const label = isByLine
      ? msg`Match only at the start of a line`
      : msg`Match only at the start of the text`;
    yield candidate(label, '^', '');
  }
  if (after)
    yield candidate(
      isByLine ? msg`Match only at the end of a line` : msg`Match only at the end of the text`,
      '',
      '$',
    );
  if (!always && (before || after) && !areWhole) yield whole;
}

const nameOf = (separator: string): Message =>
  separator === ' ' ? msg`spaces` : separator === '\t' ? msg`tabs` : msg`\`${separator}\``;

export function* fields({ context, tree, others }: Case): Iterable<Candidate> {
  const { text } = tree.runner;
  const span = spanOf(tree);
  const line = text.slice(...lineAround(text, span[0]));
  const isPartial =
    (separator: string) =>
    (text: string, [start, end]: Span) =>
      [charBefore(text, start), charAfter(text, end)].some((char) => !['', '\n', separator].includes(char));
  const fieldOf = (separator: string, { runner: { text }, root }: ParseTree): number =>
    text.slice(lineAround(text, root.start)[0], root.start).split(separator).length;

  // The separator that the line has most of is the one of its fields. Words in a field have spaces too.
  const count = (separator: string): number => line.split(separator).length - 1;
  const present = SEPARATORS.filter((one) => count(one) > 0 && !text.slice(...span).includes(one));
  const [main] = present.filter((one) => one !== ' ').sort((a, b) => count(b) - count(a));
  for (const separator of present.filter((one) => one === main || one === ' ')) {
    const [plain, name] = [context.literal(separator), nameOf(separator)];
    const isPart = isPartial(separator);
    const whole = others.filter((other) => !isPart(other.runner.text, spanOf(other)));
    if (others.length > 0 && whole.length === 0) continue;
    const edges = edgeOr(context, plain);
    if (edges && isPart(text, span)) {
      const label = msg`Match a whole field between ${name}`;
      const edits = around(context, ...edges);
      // Nearly every line has spaces, so they are a weak sign of fields.
      yield { kind: 'field', label, edits, weight: separator === ' ' ? 'guess' : 'likely', takesIn: 'text' };
    }

    const numbers = whole.slice(0, 50).map((other) => fieldOf(separator, other));
    const votes = (number: number): number => numbers.filter((one) => one === number).length;
    const [usual = 1] = numbers.toSorted((a, b) => votes(b) - votes(a));
    const isUsual = 2 * votes(usual) > numbers.length && (separator !== ' ' || votes(usual) > 1);
    if (!isUsual || usual === 1 || usual > LAST_FIELD || usual === fieldOf(separator, tree)) continue;
    const field = `${context.list([element(separator)], true)}*${plain}`;
    const skipped =
      usual <= 3 || !context.has('bound')
        ? field.repeat(usual - 1)
        : context.choice([field]) + context.repetition(usual - 1, usual - 1);
    const label = msg`Match only in field ${usual}, with ${name} between the fields`;
    yield {
      kind: 'field',
      label,
      edits: around(context, `^${skipped}`, ''),
      weight: 'likely',
      takesIn: 'text',
    };
  }
}
