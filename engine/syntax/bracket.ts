/** Bracket expressions. They read the same in an ERE and a BRE. */
import { CLASS_NAMES, isClassName } from '../locale/classes.ts';
import { collationOrder, DIGRAPH, isElement } from '../locale/collation.ts';
import { CHARACTER_NAMES } from '../locale/names.ts';
import type { Span } from '../span.ts';
import type { BracketItem, Leaf } from './ast.ts';
import type { Source } from './source.ts';

/** bracket := '[[:<:]]' | '[[:>:]]' | '[' '^'? term+ ']' */
export function parseBracket(source: Source): Leaf {
  const start = source.at;
  if (!source.gnu && (source.eat('[[:<:]]') || source.eat('[[:>:]]'))) {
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
        ? 'A `]` that comes first is a member of the list, so it needs another `]`.'
        : 'Add a `]`, or write `\\[` for a plain bracket.';
    source.fault('EBRACK', source.since(start), `This \`[\` is never closed. ${hint}`);
  }
  return { type: 'bracket', negated, items, span: source.since(start) };
}

function seesRangeHyphen(source: Source): boolean {
  return source.sees('-') && !source.sees('-]');
}

/** term := member ('-' member)? */
function parseTerm(source: Source, isFirst: boolean): BracketItem | null {
  const start = source.at;
  if (!isFirst && seesRangeHyphen(source) && start + 1 < source.text.length) {
    source.at++;
    const message = 'This `-` follows a range, and two ranges cannot share an end. Put a plain `-` last.';
    source.fault('ERANGE', source.since(start), message);
    return null;
  }

  const first = parseMember(source);
  if (!seesRangeHyphen(source)) return first;
  source.at++;
  source.token('range', source.at - 1);
  if (source.done) {
    source.fault('ERANGE', source.since(start), 'This range has no end. Add its last character and a `]`.');
    return null;
  }

  const last = parseMember(source);
  const span = source.since(start);
  if (!first || !last) return null;
  if (first.type !== 'element' || last.type !== 'element') {
    source.fault('ERANGE', span, 'A class cannot be an end of a range. For a plain `-`, put it last.');
  } else if (collationOrder(first.text) > collationOrder(last.text)) {
    const message = `This range runs backwards: \`${first.text}\` comes after \`${last.text}\`.`;
    source.fault('ERANGE', span, message);
  } else {
    return { type: 'range', first: first.text, last: last.text, span };
  }
  return null;
}

/** member := '[:' name ':]' | '[=' element '=]' | '[.' element '.]' | character */
function parseMember(source: Source): BracketItem | null {
  const start = source.at;
  const mark = [':', '=', '.'].find((mark) => source.eat(`[${mark}`));
  if (!mark) return { type: 'element', text: source.nextChar(), span: source.since(start) };

  const close = source.text.indexOf(`${mark}]`, source.at);
  if (close < 0) {
    source.at = source.text.length;
    source.fault('EBRACK', source.since(start), `This \`[${mark}\` is never closed. Add \`${mark}]\`.`);
    return null;
  }
  const name = source.text.slice(source.at, close);
  source.at = close + 2;
  const span = source.token('class', start);

  if (mark === ':') {
    if (isClassName(name)) return { type: 'class', name, span };
    const message =
      name === '<' || name === '>'
        ? `The word boundary \`[[:${name}:]]\` ${source.gnu ? `is BSD syntax. GNU writes \`\\${name}\`` : 'must stand alone'}.`
        : `There is no class called \`${name}\`. The classes are ${CLASS_NAMES.join(', ')}.`;
    source.fault('ECTYPE', span, message);
    return null;
  }
  const text = resolveElement(source, name, span);
  return text === null ? null : { type: mark === '=' ? 'equivalence' : 'element', text, span };
}

function resolveElement(source: Source, name: string, span: Span): string | null {
  if (isElement(name, source.settings.locale)) return name;
  const named = CHARACTER_NAMES.get(name);
  if (named !== undefined && !source.gnu) return named;

  let reason = 'Write one character, or the name of one such as `hyphen`.';
  if (name === DIGRAPH) reason = 'It is one in the Czech locale.';
  else if (source.gnu) reason = 'GNU takes one character here, and knows no names.';
  source.fault('ECOLLATE', span, `\`${name}\` is not a collating element. ${reason}`);
  return null;
}
