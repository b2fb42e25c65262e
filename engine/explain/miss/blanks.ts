/** Repairs for a line that differs only in its blanks. */
import { insert, insertion, write } from '../../lint/finding.ts';
import { msg } from '../../message.ts';
import type { Repair, Site } from './site.ts';

const PRICE = 8;
const ANY = '[[:blank:]]*';

/** One space or more takes the place of the spaces around `at`, if the pattern has any there. */
function severalSpaces({ context, text }: Site, at: number): Repair[] {
  const isSpace = (index: number): boolean => {
    const node = context.startingAt(index);
    return node?.type === 'char' && context.source(node) === ' ' && !context.isRepeated(node);
  };
  let [start, end] = [at, at];
  while (isSpace(start - 1)) start--;
  while (isSpace(end)) end++;
  if (end - start < (text === '' ? 2 : 1)) return [];
  const written = (text.includes('\t') ? '[[:blank:]]' : ' ') + context.oneOrMore;
  return [
    { fix: write([start, end], written, msg('Allow any amount of whitespace')), price: PRICE, written },
  ];
}

export function* blanks(site: Site): Iterable<Repair> {
  const { aligned, place, text, source, only } = site;
  const [start, end] = place.pattern;
  if (text === '' && /^ +$/.test(source)) return yield* severalSpaces(site, start);
  if (
    only?.node.type === 'char' &&
    !site.isRepeated &&
    /^\s+\S\s+$/.test(text) &&
    text.trim() === only.node.char
  ) {
    const edits = [insertion(start, ANY), insertion(end, ANY)];
    return yield {
      fix: { label: msg('Allow whitespace there'), edits },
      price: PRICE,
      written: ANY + source + ANY,
    };
  }
  if (place.nodes.length > 0 || !/^[ \t\r]+$/.test(text)) return;
  const several = text.includes('\r') ? [] : severalSpaces(site, start);
  if (several.length > 0) return yield* several;
  const label =
    place.text[0] === aligned.line[0]
      ? msg('Allow leading whitespace')
      : place.text[1] === aligned.line[1]
        ? msg('Allow trailing whitespace')
        : msg('Allow whitespace there');
  const written = text.includes('\r') ? '[[:space:]]*' : ANY;
  yield { fix: insert(start, written, label), price: PRICE + site.splitting, written };
}
