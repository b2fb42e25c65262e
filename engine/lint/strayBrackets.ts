/** Brackets that are missing, that are doubled, or that hold what belongs outside them. */
import { msg, sentences } from '../message.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { element, type Member, spellBracket } from '../syntax/spell.ts';
import type { Context } from './context.ts';
import { type Finding, type Fix, hunch, note, plainBrackets, quoted, warning, write } from './finding.ts';

const RANGES = String.raw`(?:a-z|A-Z|0-9|a-f|A-F|1-9)+`;
const PLAIN_LIST = String.raw`\[(?:\w-\w|\w)+\]`;

/** `(0-9)` and `a-z+` are text. */
function* bareRanges(context: Context): Iterable<Finding> {
  const bare = new RegExp(String.raw`\\?\((${RANGES})\\?\)|(?<![\w-])(${RANGES})(?![\w-])`);
  for (const { 1: enclosed, 2: ranges = enclosed, span } of context.outsideLists(bare)) {
    const fix: Fix = { ...write(span, `[${ranges}]`), sign: 'gains' };
    const message = msg`${quoted(ranges)} is plain text here. A range works only in a bracket expression.`;
    yield note('bare-range', span, message, fix);
  }
}

/** Java's unions and intersections. */
function* nestedLists(context: Context): Iterable<Finding> {
  const message = msg(
    'Bracket expressions cannot be nested: the inner `[` is an ordinary character, and the first `]` ends the expression.',
  );
  const union = new RegExp(String.raw`\[(\^?(?:\w-\w)*)((?:${PLAIN_LIST})+)\](?![^[]*\])`);
  for (const { 1: own, 2: inner, span } of context.outsideLists(union)) {
    const fix = write(span, `[${own}${inner.replace(/[[\]]/g, '')}]`);
    if (/\w-\w/.test(inner) && !context.sees('[')) yield warning('nested-list', span, message, fix);
  }
  for (const found of context.outsideLists(/\[((?:\w-\w|\w)+)(?:&&\[(\^?)|(-)\[)((?:\w-\w|\w)+)\]\]/)) {
    const { span } = found;
    const [own, other] = [found[1], found[4]].map(charactersOf);
    const isWithout = Boolean(found[2] || found[3]);
    const kept = own.filter((char) => other.includes(char) !== isWithout);
    const fix = kept.length > 0 ? write(span, spellBracket(asRanges(kept), false)) : undefined;
    yield warning('nested-list', span, sentences(message, msg('List the characters that remain.')), fix);
  }
}

function charactersOf(list: string): string[] {
  const characters = [...list.matchAll(/(.)(?:-(.))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, i) =>
      String.fromCharCode(first.charCodeAt(0) + i),
    ),
  );
  return [...new Set(characters)].sort();
}

function asRanges(sorted: string[]): Member[] {
  const runs: string[][] = [];
  for (const char of sorted) {
    if (runs.at(-1)?.at(-1)!.charCodeAt(0) === char.charCodeAt(0) - 1) runs.at(-1)!.push(char);
    else runs.push([char]);
  }
  return runs.flatMap((run): Member[] =>
    run.length > 2 ? [{ type: 'range', first: run[0], last: run.at(-1)! }] : run.map(element),
  );
}

function strayMember(context: Context, node: NodeOf<'bracket'>): Finding | null {
  const { span } = node;
  const source = context.source(node);

  const [, sign] = /^\[\^?(?:\w-\w|\[:\w+:\])+([+*]|\{\d+(?:,\d*)?\})\]$/.exec(source) ?? [];
  if (sign && !context.isRepeated(node) && !context.sees(sign[0])) {
    const [min, max = min] = sign.slice(1, -1).split(',');
    const bounds =
      sign[0] === '{' ? [Number(min), Number(max || Infinity)] : [Number(sign === '+'), Infinity];
    const text = `${source.slice(0, -sign.length - 1)}]${context.repetition(bounds[0], bounds[1])}`;
    const message = msg`In a bracket expression, \`${sign}\` is plain text. To repeat the expression, put the operator after the brackets.`;
    return hunch('listed-repetition', span, message, write(span, text), 'differs');
  }
  if (/^\[!(\w-\w|\[:\w+:\])+\]$/.test(source)) {
    const message = msg(
      'In the shell, `[!` negates a bracket expression. A regex uses `[^`, and the `!` is an ordinary character.',
    );
    const fix: Fix = {
      ...write([span[0] + 1, span[0] + 2], '^', msg('Negate the bracket expression')),
      sign: 'differs',
    };
    return note('shell-negation', span, message, fix, context.sees('!') ? 'folded' : 'hunch');
  }
  // No one lists a letter twice, or the parentheses around some.
  const [, opened, word] = /^\[\^(\(?)([\p{L}_]{3,})\)?\]$/u.exec(source) ?? [];
  if (word && (opened || new Set(word).size < word.length || (word.length > 3 && context.sees(word)))) {
    const message = msg`${quoted(source)} matches one character that is not listed. It does not exclude the word "${word}". To exclude lines that contain a word, use \`grep -v\`.`;
    return { code: 'negated-word', span, severity: /^[aeiouy]+$/i.test(word) ? 'info' : 'warning', message };
  }
  return null;
}

/** `sshd[[0-9]+]` is a list of `[` and the digits, and then a plain `]`. */
function* bracketedLists(context: Context): Iterable<Finding> {
  for (const { span } of context.outsideLists(/\[\[(?!:)[^\]]+\](?:[*+]|\\\+|\\?\{[\d,]+\\?\})?\]/)) {
    const message = msg(
      'The first `[` begins a bracket expression, and the second is an ordinary character inside it. To match a bracket, write `\\[`.',
    );
    yield hunch('bracketed-list', [span[0], span[0] + 1], message, plainBrackets(span), 'differs');
  }
}

export function* strayBrackets(context: Context): Iterable<Finding> {
  yield* bareRanges(context);
  yield* nestedLists(context);
  yield* bracketedLists(context);
  yield* context.all('bracket').flatMap((node) => strayMember(context, node) ?? []);
}
