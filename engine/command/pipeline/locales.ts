/**
 * Where a locale such as `en_US.UTF-8` can give other matches than `C.UTF-8`, which is the one that is run.
 * The lists of languages follow the locale files of glibc 2.36.
 */
import { type Message, msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import { visitNodes } from '../../syntax/ast.ts';
import type { Parsed } from '../../syntax/parse.ts';
import type { System } from '../../systems/tools.ts';
import type { CallRegex, Locales } from './call.ts';
import { SHARED_QUIRKS } from './quirks.ts';

export interface LocaleRisk {
  span: Span;
  /** What the text must hold for the locale to matter. Null if it always can. */
  characters: RegExp | null;
  message: Message;
}

export function localesOf(environment: ReadonlyMap<string, string>, system: System): Locales {
  const fallback = environment.get('LANG') === '' && SHARED_QUIRKS.hasLocales[system] ? 'C' : 'C.UTF-8';
  const of = (name: string): string =>
    environment.get('LC_ALL') || environment.get(name) || environment.get('LANG') || fallback;
  return { characters: of('LC_CTYPE'), order: of('LC_COLLATE'), numbers: of('LC_NUMERIC') };
}

export const BUILT_IN = /^(C|POSIX|C\.utf-?8)$/i;
/** These have the default order, in which `a-z` and `A-Z` take no other ASCII, and the default classes. */
export const USUAL = /^(en|de|fr|it|nl|pt)_(?!CA)[A-Z]{2}\.(UTF|utf)-?8$/;
/** In these, two ASCII letters can be one element, as `ch` is in Czech. */
const HAS_DIGRAPHS = /^(br|bs|cs|cy|da|dsb|fil|fo|ha|hr|hsb|hu|ig|ik|kl|mi|nb|nn|om|sk|sq|sr|tl|uz|yo)_/;
const TURKIC = /^(az|crh|ku|tr|tt)_/;
const NOT_ASCII = /[^\0-\x7f]/;
/** In the default order, these can make one element with the character before them. */
const JOINING = /[\p{M}\u00b7\u0387\u0e00-\u0eff\u1980-\u19df\uaa80-\uaadf]/u;

const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
/** ASCII as the ranges of glibc 2.36 order it in `en_US.UTF-8`: by these kinds, and by code within each. */
const DESKTOP_ORDER = [
  /(?![\t-\r])\p{Cc}/u,
  /[\t-\r]/,
  /[ -#%-/:-@[-`{-~]/,
  /\$/,
  /\d/,
  /[a-z]/,
  /[A-Z]/,
].flatMap((kind) => ASCII.filter((char) => kind.test(char)));

/** The ASCII characters of a range between two of them. It is empty where it runs backwards, and is refused. */
export function asciiIn(first: string, last: string, order: 'codes' | 'desktop'): string[] {
  const all = order === 'codes' ? ASCII : DESKTOP_ORDER;
  return all.slice(all.indexOf(first), all.indexOf(last) + 1);
}

export const namesLocale = (environment: ReadonlyMap<string, string>): boolean =>
  ['LC_ALL', 'LC_COLLATE', 'LANG'].some((name) => environment.has(name));

/** Why we cannot tell which letters are the capitals of which, or null. */
export function caseDoubt({ characters }: Locales, system: System): Message | null {
  return SHARED_QUIRKS.hasLocales[system] && TURKIC.test(characters)
    ? msg`In the locale \`${characters}\`, the uppercase form of \`i\` may not be \`I\`. Leftmost does not support that locale.`
    : null;
}

export function localeRisks(
  { pattern, root, uses }: Parsed,
  { ignoreCase, whole }: Pick<CallRegex, 'ignoreCase'> & Partial<Pick<CallRegex, 'whole'>>,
  locales: Locales,
  system: System,
): LocaleRisk[] {
  if (!SHARED_QUIRKS.hasLocales[system]) return [];
  const risks: LocaleRisk[] = [];
  const add = (locale: string, span: Span, characters: RegExp | null): void => {
    const message = msg`The text that \`${pattern.slice(...span)}\` matches depends on the locale \`${locale}\`. Leftmost supports only \`C\` and \`C.UTF-8\`.`;
    if (!BUILT_IN.test(locale)) risks.push({ span, characters, message });
  };
  const { order, characters } = locales;
  const hasGlibcOrder = SHARED_QUIRKS.hasGlibcOrder[system];
  const isNamed = /^[a-z]{2,3}_[A-Z]{2}\.(UTF|utf)-?8$/.test(order);
  const addClass = (span: Span): void => {
    if (!USUAL.test(characters)) add(characters, span, NOT_ASCII);
  };
  const addNegation = (span: Span): void => {
    if (hasGlibcOrder)
      add(order, span, USUAL.test(order) ? JOINING : HAS_DIGRAPHS.test(order) || !isNamed ? null : NOT_ASCII);
  };

  for (const { feature, span } of uses)
    if (feature === 'collating' || feature === 'backwardRange' || feature === 'caseRange')
      add(order, span, null);
  visitNodes(root, (node) => {
    if (node.type === 'shorthand' || (node.type === 'assertion' && /word/i.test(node.kind)))
      addClass(node.span);
    if ('negated' in node && node.negated) addNegation(node.span);
    for (const item of node.type === 'bracket' ? node.items : []) {
      if (item.type === 'class') addClass(node.span);
      if (item.type !== 'range') continue;
      const ends = item.first + item.last;
      const keepsAscii = /^\d\d$/.test(ends)
        ? isNamed
        : hasGlibcOrder && USUAL.test(order) && /^([a-z]{2}|[A-Z]{2})$/.test(ends);
      add(order, node.span, keepsAscii ? NOT_ASCII : null);
    }
  });
  if (ignoreCase || whole === 'word') addClass(root.span);
  const message = ignoreCase && caseDoubt(locales, system);
  if (message) risks.push({ span: root.span, characters: /[iIıİ]/, message });
  return risks;
}
