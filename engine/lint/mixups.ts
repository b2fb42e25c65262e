/** The operators of one syntax in a pattern of the other, where they are ordinary characters. */
import { type Message, msg, sentences } from '../message.ts';
import type { Settings, Syntax } from '../options.ts';
import { areTwins } from '../reason/compare.ts';
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { supportInWords } from '../systems/words.ts';
import { compiled, type Context } from './context.ts';
import {
  type Finding,
  type Fix,
  labelForPlain,
  note,
  plainHere,
  respell,
  switching,
  write,
} from './finding.ts';

/** What each sign would do in the other syntax: in a BRE, and in an ERE. */
// prettier-ignore
const ROLES: Record<string, Message[]> = {
  '(': [msg('In a BRE they would make a group.'), msg('In an ERE, as with `grep -E`, they would make a group.')],
  '{': [msg("In a BRE it would be an interval."), msg("In an ERE, as with `grep -E`, it would be an interval.")],
  '|': [msg('In a BRE it would separate alternatives.'), msg('In an ERE, as with `grep -E`, it would separate alternatives.')],
  '+': [msg('In a BRE it would mean "one or more".'), msg('In an ERE, as with `grep -E`, it would mean "one or more".')],
  '?': [msg('In a BRE it would mean "optional".'), msg('In an ERE, as with `grep -E`, it would mean "optional".')],
};

function plainIn(basic: boolean, sign: string, text: string): Message {
  if (sign !== '(')
    return basic ? msg`\`${text}\` is plain text in a BRE.` : msg`\`${text}\` is plain text in an ERE.`;
  return basic
    ? msg('These parentheses are plain text in a BRE.')
    : msg('These parentheses are plain text in an ERE.');
}

interface Mixup {
  span: Span;
  sign: string;
  /** Whether the characters could hardly be meant as themselves. */
  likely: boolean;
  /** Turn them into the operator. */
  edits: Edit[];
}

const OPERATORS = ['paren', 'bar', 'repeat'];

/** `operator` is spelled as in an ERE. */
function mixupAt(context: Context, span: Span, operator: string, likely: boolean): Mixup {
  const repetition = { '+': context.oneOrMore, '?': context.optional }[operator];
  const text = repetition ?? operator.replace(/[(){}|]/g, (sign) => context.operator(sign));
  return { span, sign: operator[0], likely, edits: [{ span, text }] };
}

function* findMixups(context: Context): Iterable<Mixup> {
  const { basic, pattern } = context;
  const foreign = (sign: string): string => (basic ? sign : `\\${sign}`);
  const barIsData = pattern.includes('[^|]');
  const open: NodeOf<'char'>[] = [];
  // After a bound, `?` and `+` may be Perl's marks, which lazy.ts reads.
  let boundEnd = -1;

  for (const node of context.all('char')) {
    const { char: sign, span } = node;
    if (!'(){|+?'.includes(sign) || context.source(node) !== foreign(sign)) continue;
    if (context.isConfirmed(node)) continue;
    const [start, end] = span;
    const before = context.endingAt(start);
    const followsAtom =
      before !== undefined &&
      !['assertion', 'repeat'].includes(before.type) &&
      (!/[(|+? ]/.test(pattern[start - 1]) || sign === '{');
    const followsSet =
      followsAtom && (before.type !== 'char' || /^\\[dws]$|^\)$/i.test(context.source(before)));

    if (sign === '(') open.push(node);
    else if (sign === ')') {
      const opener = open.pop();
      if (!opener || opener.span[1] === start || pattern[opener.span[1]] === '?') continue;
      const inside = pattern.slice(opener.span[1], start);
      const repeated = context.ahead(end, basic ? /[*+?]|\{\d/ : /\*|\\[+?{]/) !== null;
      const referenced = context.references.length > 0 && context.parsed.groupCount === 0;
      const endsLazily = basic && /[*+]\?$/.test(inside);
      const edits = [opener, node].map(({ span, char }) => ({ span, text: context.operator(char) }));
      const likely = repeated || referenced || endsLazily || inside.includes(foreign('|'));
      yield { span: [opener.span[0], end], sign: '(', likely, edits };
    } else if (sign === '{') {
      const bound = context.ahead(end, basic ? /(\d+(?:,\d*)?)\}/ : /(\d+(?:,\d*)?)\\\}/);
      if (!bound || !followsAtom) continue;
      const whole: Span = [start, end + bound[0].length];
      if (basic) boundEnd = whole[1];
      yield mixupAt(context, whole, `{${bound[1]}}`, true);
    } else if (sign === '|') {
      if (start === 0 || end === pattern.length || pattern[start - 1] === '|' || context.ahead(end, /\\?\|/))
        continue;
      const likely = basic && /^[^\s|]\|[^\s|]$/.test(pattern.slice(start - 1, end + 1)) && !barIsData;
      yield mixupAt(context, span, sign, likely);
    } else if (followsAtom && start !== boundEnd && !context.ahead(end, /\\?\+/)) {
      const endsSentence = sign === '?' && context.ahead(end, /$|[ $]|\w+=/) !== null;
      const likely = basic
        ? followsSet || !endsSentence
        : followsSet && sign === '+' && !context.startingAt(end);
      yield mixupAt(context, span, sign, likely);
    }
  }
}

/** The pattern as GNU reads it in `syntax`. */
function readAs({ settings }: Context, syntax: Syntax, pattern: string): [Parsed, Settings] {
  const gnu = { ...settings, syntax, dialect: 'gnu', flavour: undefined } as const;
  return [parse(pattern, gnu), gnu];
}

/** The other syntax's operators that look too much like text to be found on their own, as in `(a|b) +c`. */
function quietOperators(context: Context, other: Syntax, found: Mixup[]): Mixup[] {
  const [{ tokens, faults }] = readAs(context, other, context.pattern);
  if (faults.length > 0 || context.pattern.includes('++')) return [];
  const edited = new Set(found.flatMap(({ edits }) => edits.map(({ span }) => span[0])));
  return tokens.flatMap(({ kind, span }, i): Mixup[] => {
    const bare = context.source(span).replaceAll('\\', '');
    const isLazy = kind === 'repeat' && tokens[i - 1]?.kind === 'repeat' && tokens[i - 1].span[1] === span[0];
    const isPlainHere = context.startingAt(span[0])?.type === 'char';
    if (!OPERATORS.includes(kind) || !isPlainHere || isLazy || edited.has(span[0])) return [];
    return [mixupAt(context, span, bare, false)];
  });
}

export function* mixups(context: Context): Iterable<Finding> {
  const found = [...findMixups(context)];
  if (found.length === 0) return;
  const { basic, pattern, settings } = context;

  const switchTo = { syntax: basic ? 'ere' : 'bre' } as const;
  // One clear sign of the wrong syntax makes the doubtful ones clear too.
  const severity = found.some(({ likely }) => likely) ? 'warning' : 'info';
  // Whoever writes this syntax's own groups knows which syntax it is.
  const isWorthNoting = basic && context.parsed.groupCount === 0;
  const standing = severity === 'warning' ? 'open' : isWorthNoting ? 'folded' : 'hunch';
  const native = context.parsed.tokens
    .map((token) => ({ kind: token.kind, text: context.source(token) }))
    .find(({ kind, text }) => (basic ? /^\\[(|+?{]/.test(text) : OPERATORS.includes(kind) && text !== '*'));
  const all =
    severity === 'warning' && !native
      ? [...found, ...quietOperators(context, switchTo.syntax, found)]
      : found;
  // A POSIX BRE has no alternation, and a POSIX ERE no back references.
  const needsOther = basic
    ? all.some(({ sign }) => sign === '|') && !context.has('basicBar')
    : context.references.length > 0 && !context.has('extendedBackref');

  const edits = all.flatMap(({ edits }) => edits);
  const [meant, written] = [
    readAs(context, switchTo.syntax, pattern),
    readAs(context, settings.syntax, applyEdits(pattern, edits)),
  ].map((reading) => compiled(...reading));
  const isConversion = meant && written && areTwins(meant, written);
  const conversion = basic ? msg('Rewrite as a BRE') : msg('Rewrite as an ERE');
  const respelling = edits.length > 1 ? msg('Make them operators') : msg('Make it an operator');
  const label = isConversion ? conversion : respelling;
  // Perl spells its operators as an ERE does.
  const caveat = basic
    ? native && msg`\`${native.text}\` keeps its BRE meaning`
    : msg`\`\\${found[0].sign}\` keeps its BRE meaning`;
  const fix: Fix = { ...(needsOther ? switching(switchTo) : { label, edits, caveat }), sign: 'rescues' };

  for (const [i, { span, sign }] of found.entries()) {
    const message = sentences(plainIn(basic, sign, context.source(span)), ROLES[sign][Number(basic)]);
    // The first carries the fix for them all.
    yield { code: 'other-syntax', span, severity, standing, message, switchTo, ...(i === 0 && { fix }) };
  }
}

/** GNU's BRE operators, which other tools read as plain characters. */
export function* gnuOperators(context: Context): Iterable<Finding> {
  if (!context.basic) return;

  for (const token of context.parsed.tokens) {
    const { span } = token;
    const text = context.source(token);
    if (!/^\\[+?|]$/.test(text)) continue;
    // In GNU find, this is how the plain sign is written.
    if (text !== '\\|' && context.has('bareSign')) continue;
    const isOperator = token.kind !== 'escape';
    const isBar = text === '\\|';
    const bound = text === '\\+' ? context.oneOrMore : context.optional;
    const advice = isBar
      ? msg('A portable BRE has no alternation. Use `grep -E`, or one `-e` for each alternative.')
      : msg`\`${bound}\` works everywhere.`;
    const message = sentences(
      isOperator ? msg`POSIX lets each tool decide what \`${text}\` means in a BRE.` : plainHere(text[1]),
      advice,
      supportInWords(isBar ? 'basicBar' : 'basicSign', text),
    );
    const caveat = msg`\`${text}\` keeps its BRE meaning`;
    const portable = isBar ? undefined : { ...(isOperator ? respell : write)(span, bound), caveat };
    if (isOperator) {
      yield note('gnu-operator', span, message, portable);
      continue;
    }
    const plain = respell(span, text[1], labelForPlain(text[1]));
    const finding = { code: 'gnu-operator', span, severity: 'warning', message } as const;
    const switchTo = { dialect: 'gnu' } as const;
    const node = context.startingAt(span[0])!;
    if (span[0] === 0 || context.pattern[span[0] - 1] === '^' || context.isConfirmed(node))
      yield { ...finding, fix: plain, second: portable };
    else if (isBar) yield { ...finding, fix: context.settings.flavour ? undefined : switching(switchTo) };
    else yield { ...finding, fix: portable, second: plain, switchTo };
  }
}
