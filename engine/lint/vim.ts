/** The notation of Vim, which is a BRE with additions. */
import { msg } from '../message.ts';
import type { Context } from './context.ts';
import { type Finding, warning, write } from './finding.ts';

export function* vim(context: Context): Iterable<Finding> {
  if (/^\\v./.test(context.pattern) && !context.sees('\v')) {
    const message = msg(
      '`\\v` at the start turns on Vim\'s "very magic" syntax, which is similar to an ERE.',
    );
    const options = context.basic ? ({ syntax: 'ere' } as const) : undefined;
    // After it these are operators too, and an ERE has none of them.
    const isNear = context.outsideLists(/[<>=@%&~]/).length === 0;
    const fix = isNear ? { ...write([0, 2], '', msg('Remove the `\\v`')), options } : undefined;
    yield warning('vim-syntax', [0, 2], message, fix);
  }
  // As Perl's, which a later rule turns into a list.
  for (const { 0: text, span } of context.outsideLists(context.basic ? /\\\{-\\?\}/ : /\\?\{-\\?\}/)) {
    const message = msg`\`${text}\` is Vim's lazy repetition. To stop at a delimiter, repeat any character except the delimiter.`;
    const fix = write(span, `*${context.operator('?')}`);
    yield warning('vim-syntax', span, message, { ...fix, isHalfway: true });
  }
}
