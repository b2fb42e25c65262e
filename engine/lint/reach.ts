/** What the automata prove: that a pattern or a branch can never match, or that every line matches. */
import { charSetOf } from '../automata/sets.ts';
import { list, msg } from '../message.ts';
import { unmatchedLine } from '../reason/compare.ts';
import { deadParts } from '../reason/dead.ts';
import { finish } from '../reason/task.ts';
import { isWithin } from '../span.ts';
import type { Node, NodeOf } from '../syntax/ast.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { compiled, type Context, flatten, piecesOf } from './context.ts';
import { type Finding, type Fix, hunch, insertion, note, quoted, warning, write } from './finding.ts';
import { listOf } from './lists.ts';

const PROOF_STEPS = 100_000;
/** Past this many dead parts or suspect anchors, the rest are not examined. */
const MOST_EXAMINED = 8;

/** Whether `node` is a `$` with a piece after it that takes text, or a `^` with one before it. */
function isMisplaced(context: Context, node: NodeOf<'assertion'>, dead: Node): boolean {
  const takesText = (other: Node): boolean =>
    other.type !== 'assertion' &&
    !(other.type === 'repeat' && other.min === 0 && !isWithin(dead.span, other.span));
  const sign = context.source(node);
  if (sign === '$') return (context.followers(node, 4) ?? []).some(takesText);
  const before = flatten(context.parsed.root).concat(piecesOf(context.parent(node) ?? node));
  return sign === '^' && before.some((other) => other.span[1] <= node.span[0] && takesText(other));
}

function deadCount(context: Context, edits: Edit[]): number {
  const program = compiled(applyEdits(context.pattern, edits), context.settings);
  return program ? deadParts(program).length : Infinity;
}

export function* deadEnds(context: Context): Iterable<Finding> {
  for (const node of context.all('assertion')) {
    const name = !context.basic && context.ahead(node.span[0], /\$\{\w+\}/)?.[0];
    if (!name) continue;
    const span = [node.span[0], node.span[0] + name.length] as const;
    const message = msg`${quoted(name)} is not a variable here: \`$\` is the end of the line, and \`{\` begins an interval.`;
    const fix = write(span, `\\$[{]${name.slice(2)}`, msg('Match it as plain text'));
    yield warning('shell-variable', span, message, fix);
    return;
  }

  const dead = context.program ? deadParts(context.program) : [];
  for (const { kind, node } of dead.slice(0, MOST_EXAMINED)) {
    // A pasted line break has its own rule, and sed may have joined lines before it looks for `\n`.
    const hasLineBreak = context
      .all('char')
      .some((char) => char.char === '\n' && isWithin(char.span, node.span));
    if (context.settings.lines && hasLineBreak) continue;
    const source = quoted(context.source(node));
    const what =
      kind === 'pattern' ? msg('This pattern') : kind === 'branch' ? msg`The alternative ${source}` : source;
    // An anchor outside a part can rule it out too, as in `$[0-9]*`.
    const own = context.all('assertion').filter((anchor) => isWithin(anchor.span, node.span));
    const anchors = own.length > 0 ? own : context.all('assertion');
    const misplaced = anchors.slice(0, 100).filter((anchor) => isMisplaced(context, anchor, node));
    const edits = misplaced.map(({ span }) => insertion(span[0], '\\'));

    if (edits.length === 0 || deadCount(context, edits) >= dead.length) {
      const hasEmptyList = context
        .all('bracket')
        .some((list) => isWithin(list.span, node.span) && charSetOf(list, context.settings).length === 0);
      const message = hasEmptyList
        ? msg`${what} can never match: it contains a bracket expression that matches no character.`
        : own.length > 0
          ? msg`${what} can never match: no text satisfies its anchors.`
          : anchors.length > 0
            ? msg`${what} can never match: no text satisfies the anchors around it.`
            : msg`${what} can never match.`;
      yield warning('never-matches', node.span, message);
      continue;
    }
    const message =
      context.source(misplaced[0]) === '$'
        ? msg`${what} can never match: nothing can follow \`$\`, the end of the line.`
        : msg`${what} can never match: nothing can come before \`^\`, the start of the line.`;
    const signs = new Set(misplaced.map((anchor) => quoted(context.source(anchor))));
    const fix: Fix = { label: msg`Match a plain ${list([...signs])}`, edits };
    const isSwapped = /^\$.*[^\\]\^$/s.test(context.pattern) && misplaced.length === 2;
    const second: Fix = {
      label: isSwapped ? msg('Swap the anchors') : msg('Remove the anchor'),
      edits: misplaced.map(({ span }) => ({ span, text: isSwapped ? (span[0] === 0 ? '^' : '$') : '' })),
    };
    yield warning('never-matches', misplaced[0].span, message, fix, second);
  }
}

/** The one repetition that is all there is to match, if it may be empty. */
function loneStar(context: Context): NodeOf<'repeat'> | null {
  const [only, ...others] = flatten(context.parsed.root).filter(({ type }) => type !== 'assertion');
  const isStar =
    only?.type === 'repeat' &&
    only.min === 0 &&
    only.max > 1 &&
    !flatten(only.children[0]).some((piece) => piece.type === 'repeat' && piece.min === 0);
  return isStar && others.length === 0 && only.children[0].type !== 'any' ? only : null;
}

export function* everyLine(context: Context): Iterable<Finding> {
  const { pattern, parsed, settings } = context;
  const { root } = parsed;
  if (pattern === '' || context.program?.root.minLength !== 0) return;
  if (root.type === 'alternation' && root.children.some(({ type }) => type === 'empty')) return;
  const program = settings.lines ? context.program : compiled(parsed, { ...settings, lines: true })!;
  const { witness, doubt } = finish(unmatchedLine(program, { cap: PROOF_STEPS }));
  if (witness || doubt) return;

  const star = loneStar(context);
  const atom = star && context.source(star.children[0]);
  const isDoubled = star && context.basic && star.max === Infinity && listOf(star.children[0]);
  const fix =
    star && write(star.span, atom + (isDoubled ? `${atom}*` : context.recounted(star, 1, star.max)));
  // `^`, `(.*)` and `([^,]*),?` are written to edit or split every line, not to select some.
  const isMeant = /\.\*|^[$^]$/.test(pattern) || (parsed.groupCount > 0 && !star);
  // So is most of what a command has, with `s` or `grep -o`.
  const edits = settings.flavour !== undefined && root !== star;
  const message = isMeant
    ? msg('The pattern matches every line.')
    : msg('The pattern matches every line, because all its parts are optional. grep would print every line.');
  yield note('always-matches', root.span, message, fix ?? undefined, edits ? 'folded' : 'open');
}

/** A line from Windows ends in a CR, which stands between its text and `$`. */
export function* lineEnds(context: Context): Iterable<Finding> {
  const ends = context.all('assertion').filter(({ kind }) => kind === 'lineEnd');
  if (ends.length === 0 || !context.sees('\r\n')) return;
  const message = msg(
    'The subject has lines that end in a carriage return (CR), which comes between their text and `$`.',
  );
  const edits = ends.map(({ span }) => insertion(span[0], '[[:space:]]*'));
  const fix = { label: msg('Allow whitespace at the end'), edits };
  yield hunch('carriage-return', ends[0].span, message, fix, 'gains');
}
