/** Valid patterns that need a group: a `|` reaches further than its author thinks, and a repetition less far. */
import { msg } from '../message.ts';
import type { Span } from '../span.ts';
import type { Node } from '../syntax/ast.ts';
import { applyEdits } from '../syntax/edits.ts';
import { spellLiteral } from '../syntax/spell.ts';
import { type Context, flatten, isAnchor, piecesOf } from './context.ts';
import { type Finding, type Fix, hunch, labelFor, labelForPlain, note, quoted, write } from './finding.ts';

const isWordCharacter = (node: Node): boolean => node.type === 'char' && /[\p{L}\d_]/u.test(node.char);
const isWord = (pieces: readonly Node[]): boolean => pieces.length > 0 && pieces.every(isWordCharacter);

/** How many pieces from the start of `pieces` pass `test`. */
function leading(pieces: readonly Node[], test: (node: Node) => boolean): number {
  const count = pieces.findIndex((piece) => !test(piece));
  return count < 0 ? pieces.length : count;
}

function grouping(context: Context, span: Span): Fix {
  const edits = context.wrap(span);
  const label = labelFor(
    applyEdits(context.pattern, edits),
    msg`Put ${quoted(context.source(span))} in a group`,
  );
  return { label, edits, sign: 'differs' };
}

/** `^yes|no$`: an anchor belongs to its own branch alone. */
export function* looseAlternation(context: Context): Iterable<Finding> {
  const [root] = flatten(context.parsed.root);
  if (root?.type !== 'alternation' || flatten(context.parsed.root).length > 1) return;
  const branches = root.children.map(piecesOf);
  const [first, last] = [branches[0], branches.at(-1)!];
  const [starts, ends] = [isAnchor(first[0]), isAnchor(last.at(-1))];
  const bodies = branches.map((pieces) => pieces.filter((piece) => !isAnchor(piece)));
  const bar = context.operator('|');
  const severity = starts && ends ? 'warning' : 'info';
  const anchors = branches.flat().length - bodies.flat().length;
  if (anchors === 0 || anchors !== Number(starts) + Number(ends) || bodies.some((body) => body.length === 0))
    return;

  // `^ +| +$` and `^\[|\]$` trim both ends, and mean just what they say.
  const texts = bodies.map((body) => body.map((piece) => context.source(piece)).join(''));
  const isEdging = (text: string): boolean =>
    !/[\p{L}1-9]/u.test(text.replace(/\\[st]|\[:(space|blank|punct):\]/g, ''));
  if (texts[0] === texts.at(-1) || texts.some(isEdging)) return;

  // With a space on either side, it is more likely a bar of the text.
  const bars = context.bars(root);
  if (bars.every(([start, end]) => context.pattern[start - 1] === ' ' && context.pattern[end] === ' ')) {
    const edits = bars.map((span) => ({ span, text: spellLiteral('|', context.settings.syntax) }));
    const message = msg`\`${bar}\` splits the whole pattern into alternatives, and any one of them is enough for a match.`;
    const fix: Fix = { label: labelForPlain('|'), edits, sign: 'differs' };
    return yield { code: 'loose-anchor', span: bars[0], severity, message, fix };
  }

  const [head, tail] = [bodies[0], bodies.at(-1)!];
  const wide: Span = [head[0].span[0], tail.at(-1)!.span[1]];
  // In `^ERROR|WARN: (.*)$` the choice is between two words, and what follows is meant for both.

  // So is the choice between two groups, in `^id(a+)|(b+)$`.
  const [before, after] = [head.toReversed(), tail].map((pieces) =>
    head.at(-1)!.type === 'group' && tail[0].type === 'group' ? 1 : leading(pieces, isWordCharacter),
  );
  const narrow: Span = [head.at(-before)!.span[0], tail.at(after - 1)!.span[1]];
  const isShared =
    before > 0 && after > 0 && bodies.slice(1, -1).every(isWord) && narrow.join() !== wide.join();

  const { evidence, pattern, settings } = context;
  const losses = (span: Span): number => context.effectOf(context.wrap(span))?.lost?.count ?? 0;
  // The subject bears the narrow reading out if it has the shared text with both the first and the last word.
  const isUsed = (word: Span): boolean =>
    evidence?.matches(applyEdits(pattern, [{ span: narrow, text: pattern.slice(...word) }]), settings) ??
    true;
  const prefersNarrow = (): boolean =>
    (isUsed([narrow[0], head.at(-1)!.span[1]]) && isUsed([tail[0].span[0], narrow[1]])) ||
    losses(narrow) <= losses(wide);
  const [fix, second] = (!isShared ? [wide] : prefersNarrow() ? [narrow, wide] : [wide, narrow]).map((span) =>
    grouping(context, span),
  );
  const [start, end] = [first[0], last.at(-1)!].map((anchor) => `\`${context.source(anchor)}\``);
  const message = !starts
    ? msg`\`${bar}\` splits the whole pattern into alternatives: ${end} belongs only to the last alternative.`
    : ends
      ? msg`\`${bar}\` splits the whole pattern into alternatives: ${start} at the start belongs only to the first, and ${end} at the end only to the last.`
      : msg`\`${bar}\` splits the whole pattern into alternatives: ${start} belongs only to the first alternative.`;
  yield { code: 'loose-anchor', span: root.span, severity, message, fix, second };
}

/** `status=200|404`: what stands before the first word, or after the last, is meant for them all. */
export function* sharedText(context: Context): Iterable<Finding> {
  const { root } = context.parsed;
  if (root.type !== 'alternation') return;
  const branches = root.children.map(piecesOf);
  const [head, tail] = [branches[0], branches.at(-1)!];
  const [before, after] = [leading(head.toReversed(), isWordCharacter), leading(tail, isWordCharacter)];
  if (!before || !after || branches.flat().some(isAnchor) || !branches.slice(1, -1).every(isWord)) return;
  if (isWord(head) === isWord(tail)) return;

  const span: Span = [head.at(-before)!.span[0], tail[after - 1].span[1]];
  const { pattern, evidence, settings } = context;
  const bare = context.source(isWord(head) ? root.children[0] : root.children.at(-1)!);
  if (!evidence?.matches(applyEdits(pattern, [{ span, text: bare }]), settings)) return;

  const message = msg`\`${context.operator('|')}\` splits the whole pattern into alternatives, so ${quoted(bare)} alone is enough for a match.`;
  yield hunch('shared-text', span, message, grouping(context, span), 'differs');
}

/** `jpg | png`: the blanks belong to the branches. */
export function* spacedBars(context: Context): Iterable<Finding> {
  const bar = context.operator('|');
  for (const { span } of context.outsideLists(context.basic ? / +\\\| *|\\\| +/ : / +\| *|\| +/)) {
    const fix = write(span, bar, msg('Remove the spaces'));
    const message = msg`A space next to \`${bar}\` is part of the alternative, so the text must contain that space too.`;
    const isBetweenWords = /^\w\w$/.test(context.pattern[span[0] - 1] + context.pattern[span[1]]);
    if (isBetweenWords) yield hunch('spaced-bar', span, message, fix, 'gains');
  }
}

/** `ha{3}` repeats the `a`, and `([0-9])+` keeps one digit. */
export function* shortRepetitions(context: Context): Iterable<Finding> {
  for (const node of context.all('repeat').slice(0, 200)) {
    if (node.max <= 1) continue;
    const [body] = node.children;
    const operator = context.source(node.operator);
    const [word] =
      /[\p{L}\d]{2,12}$/u.exec(context.pattern.slice(0, body.span[1]).replace(/\\./g, '  ')) ?? [];
    if (
      body.type === 'char' &&
      word &&
      piecesOf(context.parsed.root).includes(node) &&
      context.sees(word + word)
    ) {
      const span: Span = [body.span[1] - word.length, body.span[1]];
      const message = msg`\`${operator}\` repeats only the \`${body.char}\` before it. To repeat more characters, put them in a group.`;
      const label = labelFor(context.choice([word]) + operator);
      const fix: Fix = { label, edits: context.wrap(span), sign: 'adds' };
      const standing = context.isConfirmed(node) ? 'aside' : 'hunch';
      yield note('repeated-letter', node.span, message, fix, standing);
    } else if (body.type === 'group' && ['bracket', 'shorthand', 'any'].includes(body.children[0].type)) {
      const text = context.choice([context.source(body.children[0]) + operator]);
      const message = msg`Group ${body.group} is repeated, so it captures only the last character. To capture all the characters, move the repetition inside the group.`;
      const fix: Fix = { ...write(node.span, text), sign: 'adds' };
      if (context.references.length === 0) yield note('repeated-group', node.span, message, fix, 'aside');
    }
  }
}
