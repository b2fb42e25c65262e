/** A pattern that was changed on its way here, or that is in a notation which only looks like a regex. */
import { type Message, msg } from '../message.ts';
import type { Span } from '../span.ts';
import type { LintCode } from './codes.ts';
import type { Context } from './context.ts';
import { shorthandAsBracket } from './escapes.ts';
import { type Finding, hunch, write } from './finding.ts';

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", '#39': "'" }));
/** Lua names each by its first letter, but for `%w`. */
const LUA_CLASSES = ['alpha', 'digit', 'lower', 'punct', 'space', 'upper', 'xdigit'];

/** Each of these is also a good pattern, so it is named only if its fix finds what the pattern does not. */
function disguise(code: LintCode, span: Span, message: Message, text: string): Finding {
  return hunch(code, span, message, write(span, text), 'rescues');
}

export function* disguises(context: Context): Iterable<Finding> {
  const { pattern } = context;
  for (const { 0: text, 1: name, span } of context.find(/&(#?\w{2,4});/g)) {
    const char = ENTITIES.get(name);
    if (char)
      yield disguise('html-entity', span, msg`\`${text}\` is how HTML and XML write \`${char}\`.`, char);
  }

  const bareLetter = /(?:(?<!\p{L})\/?([dw])|\/?(s))(?=[+*]|\\?\{\d|\\\+)/u;
  for (const { 0: text, span } of context.outsideLists(bareLetter)) {
    const letter = text.at(-1)!;
    const message = msg`\`${text}\` looks like Perl's \`\\${letter}\` without its backslash, which a shell or a string may have taken.`;
    yield disguise('lost-backslash', span, message, shorthandAsBracket(letter)!);
  }

  const isLua = /%[adlpsuwx]/.test(pattern);
  for (const { 1: char, span } of isLua ? context.outsideLists(/%([adlpsuwx]|[^\w\s])/) : []) {
    const name = char === 'w' ? 'alnum' : LUA_CLASSES.find((name) => name[0] === char);
    const text = name ? `[[:${name}:]]` : context.literal(char);
    const message = msg('This looks like a pattern of Lua, where `%` escapes. Here it is a plain `%`.');
    yield disguise('lua-syntax', span, message, text);
  }

  if (/^%[^%]|[^%]%$/.test(pattern) && /^[\p{L}\d_ %.@/-]+$/u.test(pattern)) {
    const span: Span = [0, pattern.length];
    const body = context.literal(pattern).replaceAll('_', '.').replace(/%+/g, '.*');
    const message = msg(
      "`%` is any text in SQL's LIKE. In a regex that is `.*`, and none is needed at either end.",
    );
    yield disguise('sql-like', span, message, `^${body}$`.replace(/^\^\.\*|\.\*\$$/g, ''));
  }
}

/** `é` is one character or two, and file names from a Mac often have the second form. */
export function* accents(context: Context): Iterable<Finding> {
  for (const { 0: text, span } of context.outsideLists(/\p{L}\p{M}+|[^\p{ASCII}\P{L}]/u)) {
    const other = ['NFC', 'NFD'].map((form) => text.normalize(form)).find((form) => form !== text);
    if (!other || !context.sees(other)) continue;
    const message =
      other.length > text.length
        ? msg`\`${text}\` is one character in the pattern, and a letter and a separate accent in the subject.`
        : msg`\`${text}\` is a letter and a separate accent in the pattern, and one character in the subject.`;
    const fix = context.withAlternation(write(span, context.choice([text, other]), msg('Match both forms')));
    yield hunch('accent-form', span, message, fix, 'gains');
  }
}
