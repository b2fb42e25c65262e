/**
 * Minimal repetitions, where the dialect or the tool has them. They are right, but few tools can run them.
 * Other rules keep the `?` when they change an interval, unless one character is left with a single count, and
 * never switch to GNU while a `?` would come to mean "optional".
 */
import { disputedLoop } from '../match/minimal/shape.ts';
import { msg, sentences } from '../message.ts';
import { isWithin } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import type { Edit } from '../syntax/edits.ts';
import { exactEdits, isNeverPushed, unmarking } from '../translate/minimal.ts';
import type { Context } from './context.ts';
import { type Finding, type Fix, insertion, labelFor, note, quoted, respell, warning } from './finding.ts';
import { greedyFixes } from './lazy.ts';

const MAKE_GREEDY = msg('Make it greedy');

function respelling(context: Context, node: NodeOf<'repeat'>, { span, text }: Edit): Fix {
  const written = context.source([node.span[0], span[0]]) + text;
  return respell(span, text, written ? labelFor(written) : msg('Remove the repetition'));
}

/** `=.*?` takes nothing after the `=`. */
function atEnd(context: Context, node: NodeOf<'repeat'>): Finding {
  const source = quoted(context.source(node));
  const message =
    node.min === 0
      ? msg`${source} always matches the empty string, because it is lazy and no text has to follow it.`
      : msg`${source} always matches as little as it can, because it is lazy and no text has to follow it.`;
  const greedy = { label: MAKE_GREEDY, edits: [unmarking(node)] };
  const isLast = /^\)*$/.test(context.pattern.slice(node.span[1])) && context.isRequired(node);
  const anchored = { label: msg('Add `$` at the end'), edits: [insertion(context.pattern.length, '$')] };
  return {
    ...note('minimal-at-end', node.span, message, greedy, 'open'),
    second: isLast ? anchored : undefined,
  };
}

export function* minimalRepetitions(context: Context): Iterable<Finding> {
  const { minimals, program, parsed, settings } = context;
  if (minimals.length === 0 || !program) return;
  const loop = disputedLoop(program)?.node;
  if (loop) {
    const message = sentences(
      msg`${quoted(context.source(loop))} repeats a lazy repetition, and different tools match different text for it.`,
      msg('In `aaa`, `(a+?)+` matches `a` in gawk 5.4, `aa` on macOS and `aaa` in Perl.'),
      !settings.flavour && msg('Leftmost follows gawk.'),
    );
    const inner = minimals.filter(({ span }) => isWithin(span, loop.span));
    const greedy = { label: MAKE_GREEDY, edits: inner.map(unmarking) };
    const { fix } = inner.length === 1 ? greedyFixes(context, inner[0]) : {};
    yield warning('minimal-in-loop', loop.span, message, fix ?? greedy, fix && greedy);
  }

  const exact = exactEdits(parsed, settings);
  for (const node of minimals) {
    const isAtEnd = !loop && node.min < node.max && isNeverPushed(node, parsed, settings);
    if (isAtEnd) yield atEnd(context, node);
    const message = sentences(
      msg`\`${context.source(node.operator)}\` is lazy in POSIX 2024, gawk 5.4 and macOS \`grep -E\`.`,
      msg('GNU grep and sed read its `?` as "optional", and macOS sed rejects it.'),
    );
    const edit = exact.get(node);
    const fixes = edit
      ? { fix: respelling(context, node, edit) }
      : isAtEnd || loop
        ? {}
        : greedyFixes(context, node);
    yield { ...note('minimal-repetition', node.operator, message, undefined, 'open'), ...fixes };
  }
}
