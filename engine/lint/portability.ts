/** Extensions, and the choices that regex(7) marks as not portable. The table of features says who has them. */
import { type Message, msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import type { Feature, Use } from '../syntax/features.ts';
import { LARGEST_BOUND } from '../syntax/repetition.ts';
import { supportInWords } from '../systems/words.ts';
import { widthOf } from '../text.ts';
import type { Context } from './context.ts';
import { shorthandAsBracket } from './escapes.ts';
import { type Finding, note, respell, warning, write } from './finding.ts';

const PORTABLE_BYTES = 256;

/** What grep and sed on each system make of the text at `span`. */
function elsewhere(context: Context, feature: Feature, span: Span): Message {
  return supportInWords(feature, context.source(span));
}

function usesOf({ parsed }: Context, ...features: Feature[]): Use[] {
  return parsed.uses.filter(({ feature }) => features.includes(feature));
}

export function* extensions(context: Context): Iterable<Finding> {
  for (const { of, negated, span } of context.all('shorthand')) {
    const bracket = shorthandAsBracket(context.pattern[span[0] + 1])!;
    const support = elsewhere(context, of === 'digit' ? 'digitClass' : 'wordClass', span);
    // REG_NEWLINE takes the newline out of a negated list, but not out of `\W`.
    const fix = (negated && context.settings.newline ? write : respell)(span, bracket);
    yield note('gnu-class', span, sentences(support, msg`\`${bracket}\` works in all of them.`), fix);
  }
  const features = new Map(context.parsed.uses.map(({ feature, span }) => [span[0], feature]));
  for (const { kind, span } of context.all('assertion')) {
    if (kind === 'textStart' || kind === 'textEnd') {
      const anchor = kind === 'textStart' ? '^' : '$';
      const fix = context.settings.newline || context.basic ? undefined : respell(span, anchor);
      const message = sentences(
        elsewhere(context, 'textAnchor', span),
        msg`Without REG_NEWLINE, \`${anchor}\` does the same.`,
      );
      yield note('gnu-anchor', span, message, fix);
    } else if (kind !== 'lineStart' && kind !== 'lineEnd') {
      const feature = features.get(span[0])!;
      const message = sentences(
        msg`This is a ${feature === 'bsdWordEdge' ? 'BSD' : 'GNU'} extension.`,
        elsewhere(context, feature, span),
      );
      yield note('word-boundary', span, message);
    } else if (features.get(span[0]) === 'dollarBeforeBar') {
      yield note('inner-anchor', span, elsewhere(context, 'dollarBeforeBar', span));
    } else if (context.basic && span[0] > 0 && span[1] < context.pattern.length) {
      const message = msg`In a BRE, POSIX allows a tool to treat \`${context.source(span)}\` inside a group as an ordinary character. Move it outside the group if you can.`;
      yield note('inner-anchor', span, message);
    }
  }
  for (const { span } of context.basic ? [] : context.all('backref')) {
    const support = elsewhere(context, 'extendedBackref', span);
    yield note(
      'ere-backref',
      span,
      sentences(msg('A back reference in an ERE is a GNU extension.'), support),
    );
  }
  for (const { span } of usesOf(context, 'bsdWordEdge')) {
    if (context.startingAt(span[0])?.type === 'assertion') continue;
    const fix = write(span, `\\${context.pattern[span[0] + 3]}`);
    yield note('bsd-boundary', span, elsewhere(context, 'bsdWordEdge', span), fix);
  }
}

export function* repetitions(context: Context): Iterable<Finding> {
  const operators = new Set(context.all('repeat').map(({ operator }) => operator[0]));
  for (const { feature, span } of usesOf(context, 'openBound', 'basicOpenBound', 'largeBound')) {
    if (!operators.has(span[0])) continue;
    const fix = feature === 'largeBound' ? undefined : respell(span, context.source(span).replace(',', '0,'));
    const lead = !fix && msg`POSIX guarantees intervals only up to ${LARGEST_BOUND.posix}.`;
    const message = sentences(lead, elsewhere(context, feature, span));
    yield note(fix ? 'open-bound' : 'large-bound', span, message, fix);
  }
  for (const { children, operator, span } of context.all('repeat')) {
    if (children[0].type !== 'assertion') continue;
    const message = msg('A repeated anchor is undefined in POSIX.');
    yield note('repeated-anchor', operator, sentences(message, elsewhere(context, 'repeatedAnchor', span)));
  }
}

/** Operators that have nothing to work on, and are read as plain characters or rejected. */
export function* loneOperators(context: Context): Iterable<Finding> {
  for (const { span } of context.basic ? [] : context.all('char')) {
    const text = context.source(span);
    if (text === ')') {
      yield note('lone-paren', span, elsewhere(context, 'loneParen', span), respell(span, '\\)'));
    } else if (text === '{') {
      const bound = context.ahead(span[0], /\{(,\d+)\}/);
      if (!bound) {
        const feature = context.ahead(span[0], /\{\}/) ? 'emptyBraces' : 'loneBrace';
        yield note('lone-brace', span, elsewhere(context, feature, span), respell(span, '[{]'));
        continue;
      }
      const whole: Span = [span[0], span[0] + bound[0].length];
      const message = sentences(
        msg`\`${bound[0]}\` is plain text here.`,
        supportInWords('openBound', bound[0]),
      );
      yield warning('open-bound', whole, message, write(whole, `{0${bound[1]}}`));
    }
  }
  for (const { code, span } of context.parsed.faults) {
    const isBrace =
      (code === 'BADBR' || code === 'EBRACE') && !context.basic && !context.ahead(span[0], /\{[\d,]/);
    const brace: Span = [span[0], span[0] + 1];
    if (isBrace) yield note('lone-brace', brace, msg('To match a brace, write `[{]`.'), write(brace, '[{]'));
  }
}

export function* length({ pattern }: Context): Iterable<Finding> {
  let [bytes, at] = [0, 0];
  for (const char of pattern) {
    const code = char.codePointAt(0)!;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : 2 + widthOf(code);
    if (bytes > PORTABLE_BYTES) {
      const message = msg`POSIX allows a tool to reject a pattern of more than ${PORTABLE_BYTES} bytes.`;
      return yield note('long-pattern', [at, pattern.length], message);
    }
    at += char.length;
  }
}
