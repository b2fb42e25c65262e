/** Bracket expressions. They read the same in an ERE and a BRE. */
import { CLASS_NAMES, isClassName } from '../locale/classes.ts';
import { collationOrder, DIGRAPH, isElement } from '../locale/collation.ts';
import { CHARACTER_NAMES } from '../locale/names.ts';
import { list, type Message, msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import type { BracketItem, Leaf } from './ast.ts';
import { parseCharacterEscape } from './escapes.ts';
import type { PatternCursor } from './source.ts';

/** bracket := '[[:<:]]' | '[[:>:]]' | '[' '^'? term+ ']' */
export function parseBracket(source: PatternCursor): Leaf {
  const start = source.at;
  const edge = source.ahead(/\[\[:[<>]:\]\]/y);
  if (edge && source.meets('bsdWordEdge', start, start + edge.length) === 'has') {
    source.eat(edge);
    const kind = source.text[start + 3] === '<' ? 'wordStart' : 'wordEnd';
    return { type: 'assertion', kind, span: source.token('anchor', start) };
  }

  source.eat('[');
  const negated = source.eat('^');
  const first = source.token('bracket', start)[1];
  const items: BracketItem[] = [];
  while (!source.done && (source.at === first || !source.sees(']'))) {
    const item = parseTerm(source, source.at === first);
    if (item) items.push(item);
  }

  if (source.eat(']')) source.token('bracket', source.at - 1);
  else {
    const hint =
      source.text[first] === ']'
        ? msg('A `]` that comes first is an ordinary character, so add another `]`.')
        : msg('Add a `]`, or write `\\[` for a plain bracket.');
    source.fault('EBRACK', start, sentences(msg('This `[` is never closed.'), hint));
  }
  const span = source.since(start);
  const inside = source.text.slice(first, source.at);
  const isBareClass = /^:.*[^:].*:\]$/s.test(inside) && items.every((item) => isPlain(source, item));
  if (isBareClass && source.meets('bareClass', start) === 'refuses') {
    const meant = `${source.text.slice(start, first)}[${inside}]`;
    source.fault(
      'ECTYPE',
      span,
      msg`A character class must be inside a bracket expression: write \`${meant}\`.`,
    );
  }
  return { type: 'bracket', negated, items, span };
}

function isPlain(source: PatternCursor, { type, span }: BracketItem): boolean {
  return type === 'element' && !/^\[./.test(source.text.slice(...span));
}

function seesRangeHyphen(source: PatternCursor): boolean {
  return source.sees('-') && !source.sees('-]');
}

/** term := member ('-' member)? */
function parseTerm(source: PatternCursor, isFirst: boolean): BracketItem | null {
  const start = source.at;
  if (!isFirst && seesRangeHyphen(source) && start + 1 < source.text.length) {
    source.at++;
    const message = msg(
      'This `-` follows a range, and two ranges cannot share an end. For a plain `-`, put it last.',
    );
    if (source.meets('oddRange', start) === 'refuses') source.fault('ERANGE', start, message);
    return null;
  }

  const first = parseMember(source);
  if (!seesRangeHyphen(source)) return first;
  source.at++;
  source.token('range', source.at - 1);
  if (source.done) {
    source.fault('ERANGE', start, msg('This range has no end. Add its last character and a `]`.'));
    return null;
  }

  const last = parseMember(source);
  const span = source.since(start);
  if (!first || !last) return null;
  if (first.type === 'element' && last.type === 'element')
    return rangeOf(source, first.text, last.text, span);
  if (source.meets('oddRange', start) === 'refuses')
    source.fault('ERANGE', span, msg('A class cannot be an end of a range. For a plain `-`, put it last.'));
  return null;
}

function rangeOf(source: PatternCursor, first: string, last: string, span: Span): BracketItem | null {
  let why: Message | undefined;
  if (/[^\0-\x7f]/.test(first + last)) source.meets('wideRange', ...span);
  else if (source.settings.ignoreCase && /[a-z]/.test(first) !== /[a-z]/.test(last)) {
    // glibc turns the pattern and the subject into capitals, which can move one end past other characters.
    if (source.meets('caseRange', ...span) === 'lacks') {
      [first, last] = [first.toUpperCase(), last.toUpperCase()];
      why = msg('When case is ignored, glibc reads both ends as uppercase.');
    }
  }
  if (collationOrder(first) <= collationOrder(last)) return { type: 'range', first, last, span };
  if (source.meets('backwardRange', ...span) === 'refuses')
    source.fault(
      'ERANGE',
      span,
      sentences(msg`This range is in reverse order: \`${first}\` comes after \`${last}\`.`, why),
    );
  return null;
}

/** A character in a list. A backslash is plain there, except to a tool that reads its own escapes first. */
function parseListCharacter(source: PatternCursor): string {
  const start = source.at;
  if (!source.sees('\\')) return source.nextChar();
  const quotes = source.has('listQuote');
  let before = start;
  while (!quotes && source.text[before - 1] === '\\') before--;
  const escaped = (start - before) % 2 === 0 ? parseCharacterEscape(source, true) : null;
  if (escaped !== null) return escaped;
  if (source.meets('listQuote', start, start + 2) === 'has') source.at++;
  return source.nextChar() || '\\';
}

/** member := '[:' name ':]' | '[=' element '=]' | '[.' element '.]' | character */
function parseMember(source: PatternCursor): BracketItem | null {
  const start = source.at;
  const mark = source.ahead(/\[[:=.]/y)?.[1];
  const closer = mark ? source.text.indexOf(`${mark}]`, start + 2) : -1;
  const feature = mark === ':' ? 'namedClass' : 'collating';
  const support = mark ? source.meets(feature, start, Math.max(start, closer) + 2) : 'lacks';
  if (!mark || support === 'lacks')
    return { type: 'element', text: parseListCharacter(source), span: source.since(start) };

  if (closer < 0) {
    source.at = source.text.length;
    source.fault('EBRACK', start, msg`This \`[${mark}\` is never closed. Add \`${mark}]\`.`);
    return null;
  }
  const name = source.text.slice(start + 2, closer);
  source.at = closer + 2;
  const span = source.token('class', start);

  if (mark === ':') {
    if (isClassName(name)) return { type: 'class', name, span };
    source.fault('ECTYPE', span, whyNoClass(source, name));
    return null;
  }
  if (support === 'refuses') {
    source.fault(
      'ECOLLATE',
      span,
      msg`musl does not support \`[${mark}…${mark}]\`. List the characters themselves.`,
    );
    return null;
  }
  const text = resolveElement(source, name, span);
  return text === null ? null : { type: mark === '=' ? 'equivalence' : 'element', text, span };
}

function whyNoClass(source: PatternCursor, name: string): Message {
  if (name !== '<' && name !== '>')
    return msg`There is no character class called \`${name}\`. The classes are ${list(CLASS_NAMES, 'comma')}.`;
  if (source.has('bsdWordEdge'))
    return msg`The word boundary \`[[:${name}:]]\` cannot share its brackets with anything else.`;
  const system = source.settings.dialect === 'gnu' ? 'GNU' : 'Linux';
  return msg`The word boundary \`[[:${name}:]]\` is BSD syntax. ${system} uses \`\\${name}\`.`;
}

function resolveElement(source: PatternCursor, name: string, span: Span): string | null {
  if (isElement(name, source.settings.locale)) return name;
  const named = CHARACTER_NAMES.get(name);
  if (named !== undefined && source.meets('elementName', ...span) !== 'refuses') return named;

  let reason: Message = msg('Write one character, or a character name such as `hyphen`.');
  if (name === DIGRAPH) reason = msg('It is a collating element in the Czech locale.');
  else if (!source.has('elementName')) reason = msg('GNU accepts only one character here, and no names.');
  source.fault('ECOLLATE', span, sentences(msg`\`${name}\` is not a collating element.`, reason));
  return null;
}
