/** Mistakes in and around bracket expressions. */
import { isClassName } from '../locale/classes.ts';
import { type Message, msg } from '../message.ts';
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { element, type Member, range, spellBracket } from '../syntax/spell.ts';
import { widthAt } from '../text.ts';
import type { Context, Rule } from './context.ts';
import { PERL_CLASSES, readCharacterEscape } from './escapes.ts';
import { type Finding, quoted, warning, write } from './finding.ts';
import { isNumberRange } from './numbers.ts';
import { NEAREST, readProperty } from './properties.ts';

type Bracket = NodeOf<'bracket'>;

const CONTROLS: Member = { type: 'class', name: 'cntrl' };

/** Whether a range looks meant: within digits or one case, outside ASCII, or a well-known block. */
function isNaturalRange(first: string, last: string): boolean {
  const both = first + last;
  return (
    /^(\d\d|[a-z]{2,}|[A-Z]{2})$|[^ -~]/.test(both) ||
    [' ~', '!~', '!/', ' /', ':@', '[`', '{~'].includes(both)
  );
}

/** Splits `[A-z]` and `[a-Z]` into the letters of both cases. */
function bothCases(first: string, last: string): Member[] {
  const [from, to] = [first.toLowerCase(), last.toLowerCase()].sort();
  return [range(from.toUpperCase(), to.toUpperCase()), range(from, to)];
}

interface Intent {
  span: Span;
  /** Null when no bracket expression can say it. */
  text: string | null;
  escapes: string[];
  oddRanges: string[];
  /** Whether `text` only comes near to what Perl would take. */
  isNear: boolean;
}

/** Reads a bracket expression the way that its author probably meant it, with Perl's escapes. */
function readIntent(context: Context, node: Bracket): Intent | null {
  const { pattern } = context;
  const first = node.span[0] + (node.negated ? 2 : 1);
  const units: { members: Member[]; opposite?: string; isHyphen?: boolean }[] = [];
  const escapes: string[] = [];
  let [isKnown, isNear] = [true, false];
  // `\]` is an escape only if another `]` is left to close the list. `[\]` alone is a correct backslash.
  const escapesNext = (at: number): boolean =>
    pattern[at] === '\\' &&
    (pattern[at + 1] !== ']' || context.ahead(at + 2, /(?:[^[\]\\]|\\[^\]]){0,20}\]/) !== null);

  let at = first;
  while (at < pattern.length && (at === first || pattern[at] !== ']')) {
    const property = readProperty(context, at);
    if (property) {
      units.push({ members: property.members ?? [], opposite: property.negated ? 'P' : undefined });
      escapes.push(context.source(property));
      isKnown &&= property.members !== null;
      isNear = true;
      at = property.span[1];
      continue;
    }
    const named = context.ahead(at, /\[([:.=])(.*?)\1\]/);
    const escape = readCharacterEscape(context, at);
    const isEscape = escapesNext(at);
    const from = at;
    const charAt = at + Number(isEscape);
    const char = pattern.slice(charAt, charAt + widthAt(pattern, charAt));
    at = named ? at + named[0].length : escape ? escape.span[1] : charAt + char.length;
    const shorthand = isEscape ? PERL_CLASSES[char.toLowerCase()] : undefined;
    if (named) {
      const item = node.items.find(({ span }) => span[0] === from && span[1] === at);
      const member = item ?? (isClassName(named[2]) ? { type: 'class' as const, name: named[2] } : null);
      if (!member) return null;
      units.push({ members: [member] });
    } else if (shorthand) units.push({ members: shorthand, opposite: char < 'a' ? char : undefined });
    else units.push({ members: [element(escape?.char ?? char)], isHyphen: !isEscape && char === '-' });
    // GNU sed and the awks do read some escapes in a list.
    const isRead =
      isEscape &&
      (!shorthand || context.ahead(from, /\\d\d/) !== null) &&
      context.parsed.uses.some(
        ({ feature, span }) => span[0] === from && feature.startsWith('list') && context.has(feature),
      );
    if (isEscape && char !== '\\' && !isRead) escapes.push(pattern.slice(from, at));
    // To drop the backslash of an unknown escape would only hide it.
    if (isEscape && !escape && !shorthand && /[a-z\d]/i.test(char)) isKnown = false;
  }
  if (at >= pattern.length) return null;

  let members: Member[] = [];
  const oddRanges: string[] = [];
  for (let i = 0; i < units.length; i++) {
    const [from, to] = [units[i], units[i + 2]].map((unit) =>
      unit?.members.length === 1 ? unit.members[0] : null,
    );
    if (units[i + 1]?.isHyphen && from?.type === 'element' && to?.type === 'element') {
      const isLetters = /^[a-z]{2}$/i.test(from.text + to.text);
      const isNatural = isNaturalRange(from.text, to.text);
      const [low, high] = [from.text, to.text].sort((a, b) => a.codePointAt(0)! - b.codePointAt(0)!);
      if (!isNatural || low !== from.text) oddRanges.push(`${from.text}-${to.text}`);
      isNear ||= low === '\0' && high === '\x1f';
      // No command line can hold a NUL, and the other control characters cannot be seen.
      if (low === '\0' && high === '\x7f') members.push(CONTROLS, { type: 'range', first: ' ', last: '~' });
      else if (low === '\0' && high === '\x1f') members.push(CONTROLS);
      else if (isNatural) members.push({ type: 'range', first: low, last: high });
      else members.push(...(isLetters ? bothCases(low, high) : [from, element('-'), to]));
      i += 2;
      continue;
    }
    if (units[i].isHyphen && i > 0 && i < units.length - 1) oddRanges.push('-');
    members.push(...units[i].members);
  }

  const isOneOf = (chars: string, member: Member): boolean =>
    member.type === 'element' && chars.includes(member.text);
  if (escapes.includes('\\t') && members.some((member) => isOneOf(' ', member)))
    members = [...PERL_CLASSES.h!, ...members.filter((member) => !isOneOf(' \t', member))];
  const opposite = units.find((unit) => unit.opposite)?.opposite;
  let text: string | null = null;
  if (!opposite) text = context.list(members, node.negated);
  else if (units.length === 1) text = context.list(members, !node.negated);
  else if (!node.negated && opposite !== 'P' && escapes.includes(`\\${opposite.toLowerCase()}`)) text = '.';
  return { span: [node.span[0], at + 1], text: isKnown ? text : null, escapes, oddRanges, isNear };
}

function describeRange(range: string): Message {
  if (range === '-')
    return msg(
      'This `-` is not part of a range, and it is not first or last in the bracket expression. To match a hyphen, put it last.',
    );
  const [first, last] = [range[0], range.slice(-1)];
  if (/^[A-Z]-[a-z]$/.test(range))
    return msg`\`${range}\` also matches the six characters between Z and a, such as \`[\`, \`^\` and \`_\`. Use separate ranges for uppercase and lowercase.`;
  if (/^[a-z]-[A-Z]$/.test(range))
    return msg`\`${range}\` is in reverse order, because uppercase letters come first. Use separate ranges for uppercase and lowercase.`;
  if (isNaturalRange(first, last)) return msg`\`${range}\` is in reverse order. Swap its two ends.`;
  if (first > last)
    return msg`\`${range}\` is read as a range, and its ends are in reverse order. To match a hyphen, put it last.`;
  return msg`\`${range}\` is a range: it matches every character from \`${first}\` to \`${last}\`. To match a hyphen, put it last.`;
}

function checkBracket(context: Context, node: Bracket): Finding | null {
  const source = context.source(node);
  const { span } = node;
  const name = /^\[\^?:(\w+):\]$/.exec(source)?.[1];
  if (name && isClassName(name)) {
    const text = spellBracket([{ type: 'class', name }], node.negated);
    const message = msg`\`${source}\` only lists a colon and the letters of "${name}". A character class must be inside a bracket expression: \`${text}\`.`;
    return warning('bare-class', span, message, write(span, text));
  }

  if (isNumberRange(source)) return null;
  const intent = readIntent(context, node);
  if (!intent) return null;
  const range = intent.oddRanges.find((range) => range !== '-');
  const caveat = range ? msg`the range ${quoted(range)} changes` : intent.isNear ? NEAREST : undefined;
  const fix = intent.text === null ? undefined : { ...write(intent.span, intent.text), caveat };
  const [escape] = intent.escapes;
  if (escape) {
    // Either slash, or a backslash and a quote, are lists that people do mean.
    const plausible = intent.escapes.every((text) => /^\\["'/]$/.test(text));
    const message = /^\\p./i.test(escape)
      ? msg`POSIX has no Unicode properties, so \`${escape}\` only adds its own characters to the bracket expression.`
      : /^\\[a-z]$/i.test(escape) && !node.items.some((item) => item.type === 'element' && item.text === '\\')
        ? msg`In a bracket expression, \`${escape}\` is a plain \`${escape[1]}\`.`
        : escape === '\\]'
          ? msg(
              'A backslash escapes nothing in a bracket expression. So in `\\]`, the backslash is an ordinary character and the `]` ends the expression.',
            )
          : msg`A backslash escapes nothing in a bracket expression, so \`${escape}\` adds both a backslash and \`${escape.slice(1)}\` to it.`;
    // `[\.]` still takes the dot. It matters only where the text has a backslash.
    const isHarmless = intent.escapes.every((text) => /^\\[^\w\]-]$/.test(text));
    return {
      code: plausible ? 'listed-backslash' : isHarmless ? 'bracket-backslash' : 'bracket-escape',
      span: intent.span,
      severity: plausible ? 'info' : 'warning',
      standing: plausible || (isHarmless && context.evidence) ? 'folded' : 'open',
      message,
      fix: fix && isHarmless && !plausible ? { ...fix, sign: 'differs' } : fix,
    };
  }
  const [odd] = intent.oddRanges;
  return odd ? warning('odd-range', span, describeRange(odd), fix) : null;
}

export const brackets: Rule = (context) =>
  context.all('bracket').flatMap((node) => checkBracket(context, node) ?? []);
