/**
 * Operators as a Chinese or Japanese keyboard types them, such as `（猫｜狗）＋`. The same characters are ordinary
 * punctuation in those languages. So they are questioned only in a shape that prose does not have, or where the
 * operators find what the pattern does not. One that the subject has is taken as meant, except for parentheses
 * around alternatives or before a repetition. `【】`, `「」`, `、`, `。`, `……` and a final `￥` always need the subject's support.
 */
import { msg } from '../message.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import type { Context } from './context.ts';
import { shorthandAsBracket } from './escapes.ts';
import { type Finding, warning } from './finding.ts';

const ANY = /[！-～￥¥【】「」、。…〜ー]/;
/** Keys that type another sign altogether. They count only where the subject bears them out. */
const LOOSE = /[【】「」、。…￥]/;
const SHAPES = [
  /[（(][^（）()]*｜[^（）()]*[）)]|（[^（）()]*\|[^（）()]*）[＋＊？+*?]|（[?？][:：]/,
  /[）)\]］．.][＋＊]|）[+*]|．[+*]|[\]］]？|\\[dws][＋＊？]|[＼¥￥][dwsｄｗｓ](?![a-zａ-ｚ])|＼[.．]/i,
  /［[＾^]?[\da-z０-９ａ-ｚ][-－ー−][\da-z０-９ａ-ｚ]|\[\^?[\da-z]*[\da-z]－[\da-z]/i,
  /.｛[\d０-９]+(?:[,，][\d０-９]*)?[｝}]|.\{\d+，\d*\}|^＾(?![＾_＿])/,
];

/** An escape, a list, a bound, the start of one of Perl's groups, or a single sign. */
const TOKEN = new RegExp(
  [
    /(?<slash>[＼\\]|[¥￥、](?=[dwsDWSｄｗｓＤＷＳ](?![a-zａ-ｚ])|[.．。]))(?<escaped>.)/,
    /(?<open>[[［【])(?<list>[＾^]?\]?(?:[[［][:：]\p{L}+[:：][\]］]|[^\]］】]){1,200})(?<close>[\]］】])/u,
    /(?<bound>[{｛「][\d０-９]+(?:[,，、][\d０-９]*)?[}｝」])/,
    /(?<special>[(（][?？](?:[:：=＝!！]|[<＜][=＝!！]|[iｉ][)）]))/,
    /^……|￥$|[（）｜＋＊？．＾＄。、()]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gsu',
);

const SIGNS = new Map(Object.entries({ '。': '.', '、': '|', '……': '^', '￥': '$' }));

const narrow = (text: string): string =>
  text.replace(/[！-～]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0));

/** What stands between the brackets. Its punctuation is meant as it is, but for the signs of a range or a class. */
function listed(context: Context, list: string, isWide: boolean): string {
  const isWideMeant = (range: string): boolean =>
    context.sees(/[０-９]/.test(range) ? /[０-９]/ : /[Ａ-Ｚａ-ｚ]/);
  return list
    .replace(/^……/, isWide ? '^' : '$&')
    .replace(isWide ? /^＾|[[［][:：]\p{L}+[:：][\]］]|＼./gu : /^＾(?=.)/, narrow)
    .replace(
      /([\da-z０-９ａ-ｚ])[－ー−～〜]([\da-z０-９ａ-ｚ])|([０-９ａ-ｚ])-([０-９ａ-ｚ])/gi,
      (all, first, last) =>
        !first && !isWide ? all : (isWideMeant(all) ? String : narrow)(first ? `${first}-${last}` : all),
    );
}

function operatorFor(context: Context, sign: string): string {
  const plain = SIGNS.get(sign) ?? narrow(sign);
  if (plain === '+') return context.oneOrMore;
  if (plain === '?') return context.optional;
  return '()|'.includes(plain) ? context.operator(plain) : plain;
}

function editsFor(context: Context, withLoose: boolean): Edit[] {
  const { pattern } = context;
  const isMeant = (text: string): boolean =>
    (!withLoose && LOOSE.test(text)) || (ANY.test(text) && context.sees(text));
  const edits: Edit[] = [];
  const openers: Edit[] = [];
  for (const { 0: text, groups, span } of context.find(TOKEN)) {
    const { slash, escaped, open, list, close, bound, special } = groups!;
    const put = (fresh: string): unknown => fresh !== text && edits.push({ span, text: fresh });
    if (slash) {
      if (slash === '\\' || isMeant(slash)) continue;
      const char =
        context.sees(escaped) && !/\p{L}/u.test(escaped) ? escaped : narrow(escaped.replace('。', '.'));
      put(shorthandAsBracket(char) ?? (ANY.test(char) ? char : `\\${char}`));
    } else if (open) {
      // `【重要】` is how a heading is marked. A list shows itself by a range, a negation or a repetition.
      const isHeading =
        open === '【' && !/^[＾^…]|.[-－～].|\\/.test(list) && !context.ahead(span[1], /[＋＊｛+*{]/);
      if (!isHeading && !isMeant(open) && !isMeant(close)) put(`[${listed(context, list, open !== '[')}]`);
    } else if (bound) {
      const counts = narrow(bound.slice(1, -1).replace('、', ','));
      if (ANY.test(bound) && span[0] > 0 && !isMeant(bound[0]))
        put(context.operator('{') + counts + context.operator('}'));
    } else if (special) {
      put(narrow(special));
      if (!/[)）]$/.test(special)) openers.push({ span, text: special.replace('（', '(') });
    } else if (/[(（]/.test(text)) openers.push({ span, text });
    else if (/[)）]/.test(text)) {
      const opener = openers.pop();
      if (!opener) continue;
      // Brackets around a choice, or before a repetition, are a group even in a text that has such brackets.
      const inside = pattern.slice(opener.span[1], span[0]);
      const isGroup =
        (/[|｜]/.test(inside) && !context.sees('｜')) || context.ahead(span[1], /[＋＊｛+*{]/) !== null;
      if (opener.text + text === '（）' && !isGroup && (isMeant('（') || inside === '')) continue;
      if (opener.text === '（') edits.push({ ...opener, text: context.operator('(') });
      if (text === '）') put(context.operator(')'));
    } else {
      const isMisplaced =
        (text === '＾' && !/(^|[(（|｜])$/.test(pattern.slice(0, span[0]))) ||
        (text === '＄' && !context.ahead(span[1], /$|[)）|｜]/)) ||
        (/[＋＊？]/.test(text) && span[0] === 0) ||
        (text === '、' && openers.length === 0);
      if (!isMisplaced && !isMeant(text)) put(operatorFor(context, text));
    }
  }
  // After a word, these end a sentence, unless other signs show that the keyboard was in the wrong mode.
  const endsSentence = ({ span }: Edit): boolean =>
    /^\p{L}[？。．]$/u.test(pattern.slice(Math.max(0, span[0] - 1), span[1])) &&
    !context.ahead(span[1], /[*+]/);
  return edits.every(endsSentence) ? [] : edits.sort((a, b) => a.span[0] - b.span[0]);
}

export function* fullWidth(context: Context): Iterable<Finding> {
  const { pattern, evidence, settings } = context;
  if (!ANY.test(pattern)) return;
  const optionsFor = (edits: Edit[]): typeof context.forAlternation =>
    edits.some(({ text }) => text === '\\|') ? context.forAlternation : undefined;
  const matching = (edits: Edit[]): number => {
    const change = { pattern: applyEdits(pattern, edits), options: optionsFor(edits) };
    return evidence?.effect(pattern, settings, change, 0)?.matching ?? 0;
  };
  const [strict, loose] = [editsFor(context, false), editsFor(context, true)];
  const edits = loose.length > 0 && matching(loose) > matching(strict) ? loose : strict;
  const isConfirmed = ({ span }: Edit): boolean => {
    const node = context.startingAt(span[0]);
    return node?.type === 'char' && context.isConfirmed(node);
  };
  if (edits.length === 0 || edits.some(isConfirmed)) return;

  const hasShape = SHAPES.some((shape) =>
    context
      .find(new RegExp(shape, `${shape.flags}g`))
      .some(({ span }) => edits.some((edit) => edit.span[0] < span[1] && span[0] < edit.span[1])),
  );
  if (!hasShape && matching(edits) <= matching([])) return;
  const [label, options] = [msg('Write the operators in ASCII'), optionsFor(edits)];
  for (const edit of edits) {
    const [typed, meant] = [context.source(edit.span), edit.text];
    const message = msg`\`${typed}\` comes from a Chinese or Japanese keyboard, and is plain text in a regex. It does not mean \`${meant}\`.`;
    yield warning('full-width', edit.span, message, { label, edits: [edit], options });
  }
}
