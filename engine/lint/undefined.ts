/** Constructs that POSIX leaves undefined, and that a group or a `?` can say for every system. */
import { list, msg, type Slot } from '../message.ts';
import { childrenOf, type NodeOf } from '../syntax/ast.ts';
import type { Edit } from '../syntax/edits.ts';
import { type Feature, toolsThat } from '../systems/words.ts';
import type { Context } from './context.ts';
import {
  type Finding,
  type Fix,
  insertion,
  labelFor,
  labelForPlain,
  note,
  type Standing,
  warning,
  write,
} from './finding.ts';

const refusers = (feature: Feature): Slot => list(toolsThat('refuses', feature, 'grep and sed'), 'or');

/** A short pattern is still being written. A long one with such a part is at work somewhere, and left in peace. */
const standingIn = ({ pattern }: Context): Standing => (pattern.length > 60 ? 'folded' : 'open');

/** Takes out each empty branch with one of its bars. */
function withoutEmpty(context: Context, { children }: NodeOf<'alternation'>): Edit[] {
  const width = context.operator('|').length;
  const first = children.findIndex(({ type }) => type !== 'empty');
  return children.flatMap(({ type, span: [at] }, i) =>
    type === 'empty' ? [{ span: i < first ? [at, at + width] : [at - width, at], text: '' }] : [],
  );
}

/** `(a|)` becomes `(a?)`, and `(ab|)` becomes `(ab)?` if nothing can tell an unset group from an empty one. */
function optionalFix(context: Context, node: NodeOf<'alternation'>, group: NodeOf<'group'>): Fix {
  const { optional } = context;
  const filled = node.children.filter(({ type }) => type !== 'empty');
  const edits = withoutEmpty(context, node);
  const text = filled.map((branch) => context.source(branch)).join(context.operator('|'));
  const fix = (written: string, ...more: Edit[]): Fix => ({
    label: labelFor(written, msg('Make the group optional')),
    edits: [...edits, ...more],
    keeps: true,
    reorders: node.children.slice(0, -1).some(({ type }) => type === 'empty'),
  });

  const [only] = filled;
  const isAtom = only.type === 'group' || (childrenOf(only).length === 0 && only.type !== 'assertion');
  const atEnd = insertion(node.span[1], optional);
  if (filled.length === 1 && isAtom) return fix(context.choice([text + optional]), atEnd);
  const isNamed = context.references.some((reference) => context.source(reference) === `\\${group.group}`);
  if (!isNamed && !context.isRepeated(group))
    return fix(context.choice([text]) + optional, insertion(group.span[1], optional));
  return fix(context.choice([context.choice([text]) + optional]), ...context.wrap(node.span), atEnd);
}

export function* emptyParts(context: Context): Iterable<Finding> {
  const { basic } = context;
  for (const node of context.all('alternation')) {
    const { span, children } = node;
    const filled = children.filter(({ type }) => type !== 'empty');
    const parent = context.parent(node) as NodeOf<'group'> | undefined;
    const isOnlyAnchor = !parent && filled.some(({ type }) => type === 'assertion') && context.sees('|');
    if (filled.length === children.length && !isOnlyAnchor) continue;
    if (parent) {
      const message = msg`POSIX leaves an empty alternative undefined, and ${refusers('emptyBranch')} rejects it.`;
      const fix = filled.length > 0 ? optionalFix(context, node, parent) : undefined;
      yield note('empty-branch', span, message, fix, standingIn(context));
      continue;
    }

    const bar = context.operator('|');
    const edits = context.bars(node).map((span) => ({ span, text: basic ? '|' : '\\|' }));
    const plain: Fix = { label: labelForPlain('|'), edits, sign: 'differs' };
    if (filled.length === children.length) {
      const message = msg`\`${bar}\` separates alternatives, and one of them is only an anchor, so every line matches.`;
      yield note('empty-branch', span, message, plain, 'hunch');
      continue;
    }
    const isNeedless = filled.length > 0 && filled.every(({ type }) => type !== 'assertion');
    const removal: Fix = { label: msg('Remove the empty alternative'), edits: withoutEmpty(context, node) };
    const [fix, second] = !isNeedless
      ? [plain]
      : basic && filled.length === 1
        ? [plain, removal]
        : [removal, plain];
    const message = msg`\`${bar}\` separates alternatives. In GNU tools, an empty alternative matches every line.`;
    yield warning('empty-branch', span, message, fix, second);
  }

  for (const node of context.all('group')) {
    if (node.children[0].type !== 'empty' || !context.source(node).endsWith(')')) continue;
    const message = msg('An empty group matches the empty string here. POSIX leaves it undefined.');
    const fix = write(node.span, basic ? '()' : '\\(\\)', msg('Match plain parentheses'));
    yield note('empty-group', node.span, message, { ...fix, sign: 'differs' }, 'open');
  }
}

export function* stackedRepetition(context: Context): Iterable<Finding> {
  for (const node of context.all('repeat')) {
    const [body] = node.children;
    // A `?` or a `+` after a greedy repetition is Perl's mark, which lazy.ts reads.
    if (body.type !== 'repeat' || (!body.minimal && /^\\?[?+]/.test(context.source(node.operator)))) continue;
    const message = msg`POSIX leaves two repetition operators in a row undefined, and ${refusers('stacked')} rejects them.`;
    const text = context.choice([context.source(body)]) + context.source(node.operator);
    const label = labelFor(text, msg('Put the first repetition in a group'));
    const fix = { label, edits: context.wrap(body.span), keeps: true };
    yield note('stacked-repetition', node.operator, message, fix, standingIn(context));
  }
}
