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
    const message = msg`\`${text}\` looks like Perl's \`\\${letter}\` without its backslash. A shell or a string literal may have removed the backslash.`;
    yield disguise('lost-backslash', span, message, shorthandAsBracket(letter)!);
  }

  const isLua = /%[adlpsuwx]/.test(pattern);
  for (const { 1: char, span } of isLua ? context.outsideLists(/%([adlpsuwx]|[^\w\s])/) : []) {
    const name = char === 'w' ? 'alnum' : LUA_CLASSES.find((name) => name[0] === char);
    const text = name ? `[[:${name}:]]` : context.literal(char);
    const message = msg(
      'This looks like a Lua pattern, where `%` is the escape character. Here `%` is an ordinary character.',
    );
    yield disguise('lua-syntax', span, message, text);
  }

  if (/^%[^%]|[^%]%$/.test(pattern) && /^[\p{L}\d_ %.@/-]+$/u.test(pattern)) {
    const span: Span = [0, pattern.length];
    const body = context.literal(pattern).replaceAll('_', '.').replace(/%+/g, '.*');
    const message = msg(
      "In SQL's LIKE, `%` matches any text. A regex uses `.*` for any text, and does not need it at the start or the end.",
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
        ? msg`\`${text}\` is one character in the pattern. In the subject, it is a letter and a separate accent.`
        : msg`\`${text}\` is a letter and a separate accent in the pattern. In the subject, it is one character.`;
    const fix = context.withAlternation(write(span, context.choice([text, other]), msg('Match both forms')));
    yield hunch('accent-form', span, message, fix, 'gains');
  }
}
