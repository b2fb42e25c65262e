/**
 * Perl's lazy and possessive repetition. `.*?x` stops at the first `x` after which the rest matches, and `[^x]*x`
 * at the first of all. So that fix is offered only where the automata prove the two alike, or the subject shows it.
 */
import { charSetOf, type SetNode } from '../automata/sets.ts';
import { overlaps } from '../locale/charset.ts';
import { type Message, msg, sentences } from '../message.ts';
import { difference } from '../reason/compare.ts';
import { finish } from '../reason/task.ts';
import type { Span } from '../span.ts';
import type { Node, NodeOf } from '../syntax/ast.ts';
import { applyEdits, type Edit } from '../syntax/edits.ts';
import { unmarking } from '../translate/minimal.ts';
import { compiled, type Context, flatten } from './context.ts';
import type { Effect } from './evidence.ts';
import { type Finding, type Fix, insertion, labelFor, quoted, write } from './finding.ts';
import { type CharList, listOf, listWithout } from './lists.ts';
import { untilFirst } from './until.ts';

interface Lazy {
  node: NodeOf<'repeat'>;
  /** The `?` or `+` after it, or the last character of a minimal one. */
  mark: Span;
}

type Fixes = Pick<Finding, 'fix' | 'second'>;

/** Each fix costs a proof, so a pattern with more gets none. */
const MOST_FIXED = 12;
const LONGEST_DELIMITER = 12;
/** An exact fix that is longer comes after a simple one that does for the subject. */
const LONGEST_PREFERRED = 120;
const PROOF_STEPS = 200_000;
/** A character of private use, which pins the place where a repetition starts. */
const PIN = '\ue000';
const FIRST_ONLY = msg('the repetition always stops at the first delimiter');

/** The lists that the first character of `node` is in. Null if that is not known, or if it can be empty. */
function firstLists(node: Node): CharList[] | null {
  if (node.type === 'assertion') return node.kind === 'lineEnd' ? [] : null;
  if (node.type === 'repeat' && node.min === 0) return null;
  if (node.type !== 'repeat' && node.type !== 'alternation') return listOf(node) && [listOf(node)!];
  const lists = node.children.map((child) => flatten(child)[0]).map((first) => first && firstLists(first));
  return lists.every(Boolean) ? (lists.flat() as CharList[]) : null;
}

class Rewriter {
  private readonly whole: Span;
  private readonly greedy: Fix;
  /** Without the mark. */
  private readonly operator: string;

  constructor(
    private readonly context: Context,
    private readonly lazy: Lazy,
    private readonly all: Lazy[],
  ) {
    this.whole = [lazy.node.span[0], lazy.mark[1]];
    this.operator = context.source([lazy.node.operator[0], lazy.mark[0]]);
    this.greedy = write(lazy.mark, '', msg('Make it greedy'));
  }

  fixes(): Fixes {
    const { context, greedy } = this;
    const { node, mark } = this.lazy;
    const outer = context.parent(node);
    const marked = outer?.type === 'repeat' && outer.operator[0] === mark[0] ? outer : node;
    const after = context.followers(marked, LONGEST_DELIMITER)?.filter(({ span }) => span[0] >= mark[1]);
    if (!after) return {};
    if (after.length === 0) return { fix: this.atEnd() };
    const [body, stops] = [listOf(node.children[0]), firstLists(after[0])];
    if (stops && (stops.length === 0 || (body && !this.canCross(stops)))) return { fix: greedy };
    if (!body) return {};
    const isAnything = body.negated && body.members.length === 0 && node.min <= 1 && node.max === Infinity;
    if (!stops) return isAnything ? this.trimming(after) : {};

    const list = listWithout(context, body, stops);
    const short = list ? this.repeating(list) : undefined;
    const end = after.findIndex(({ type }) => type !== 'char');
    const delimiter = after.slice(0, end < 0 ? undefined : end).map((next) => (next as NodeOf<'char'>).char);
    const long = isAnything && delimiter.length > 1 ? this.upTo(delimiter) : undefined;

    const exact = long ?? short;
    const isProved = exact && this.isProved(exact);
    if (exact && (isProved || this.agree(greedy, exact, 'lines'))) {
      // Where a match can go round the repetition, the proof is about the lines alone.
      if (!isProved || !context.isRequired(marked) || (exact === short && node.min > 0))
        exact.caveat = FIRST_ONLY;
      const simple = long && [short, greedy].find((fix) => fix && this.agree(long, fix, 'matches'));
      if (!simple) return { fix: exact };
      const second = {
        ...simple,
        label: msg`${simple.label!}, which is enough for this subject`,
        caveat: msg('the result was checked only on this subject'),
      };
      const renumbers = context.all('group').some(({ span }) => span[0] > mark[0]);
      return renumbers || exact.edits[0].text.length > LONGEST_PREFERRED
        ? { fix: second, second: exact }
        : { fix: exact, second };
    }
    // With both ends of the match fixed, greed can change only the groups.
    return /^\^.*[^\\]\$$/s.test(context.pattern) ? { fix: this.nowGreedy() } : {};
  }

  /** A label has little room, so it quotes a short operator. */
  private nowGreedy(): Fix {
    const lazy = this.context.source([this.lazy.node.operator[0], this.lazy.mark[1]]);
    const caveat = lazy.length === 2 ? msg`\`${lazy}\` becomes greedy` : msg('the repetition becomes greedy');
    return { ...this.greedy, caveat };
  }

  /** With nothing after it, Perl takes as little as it may. Whoever ends on `.*?` or `.+?` seldom wants that. */
  private atEnd(): Fix {
    const { node, mark } = this.lazy;
    const { extent } = this.context.settings;
    if (extent === 'whole') return this.greedy;
    if (extent === 'word' || node.min === 0 || (node.min === 1 && node.max === Infinity))
      return this.nowGreedy();
    const bound = this.context.repetition(node.min, node.min);
    return write([node.operator[0], mark[1]], bound, msg`Set the count to exactly ${String(node.min)}`);
  }

  /** The first character of Perl's `.+?,` may be a comma. That is written out only if a line of the subject needs it. */
  private repeating(list: string): Fix {
    const { context, whole } = this;
    const { node } = this.lazy;
    const usual = write(whole, list + this.operator);
    if (node.min !== 1 || node.max !== Infinity) return usual;
    const strict = write(whole, `${context.source(node.children[0])}${list}*`);
    return this.effect(strict, usual)?.lost ? strict : usual;
  }

  private canCross(stops: CharList[]): boolean {
    const { settings } = this.context;
    const own = charSetOf(this.lazy.node.children[0] as SetNode, settings);
    return stops.some(({ node }) => overlaps(own, charSetOf(node, settings)));
  }

  /** `(.*?) *$` leaves the trailing blanks out of the group. */
  private trimming([next, end]: Node[]): Fixes {
    const { context } = this;
    const { node } = this.lazy;
    const trailing = next.type === 'repeat' && next.max === Infinity && listOf(next.children[0]);
    if (!trailing || end?.type !== 'assertion' || end.kind !== 'lineEnd') return {};
    const text = `.*${context.list(trailing.members, !trailing.negated)}`;
    if (node.min > 0)
      return {
        fix: { ...write(this.whole, text), caveat: msg('text that is only whitespace no longer matches') },
      };
    const { optional } = context;
    const group = context.startingAt(this.whole[0] - context.operator('(').length);
    const isAlone = group?.type === 'group' && group.span[1] === next.span[0];
    if (!isAlone) return { fix: write(this.whole, context.choice([text]) + optional) };
    const edits = [{ span: this.whole, text }, insertion(group.span[1], optional)];
    return { fix: { label: labelFor(text), edits } };
  }

  private upTo(delimiter: string[]): Fix {
    const { text, length } = untilFirst(this.context, delimiter);
    const label = msg`Stop at the first ${quoted(delimiter.slice(0, length).join(''))}`;
    return this.context.withAlternation(write(this.whole, '.'.repeat(this.lazy.node.min) + text, label));
  }

  /** The pattern with `edits` made, and the other lazy repetitions greedy. */
  private patternWith(edits: Edit[]): string {
    const others = this.all
      .filter((lazy) => lazy !== this.lazy)
      .map(({ mark }) => ({ span: mark, text: '' }));
    return applyEdits(this.context.pattern, [...edits, ...others]);
  }

  /** Whether the rest can match after the first delimiter whenever it can after a later one. */
  private isProved({ edits: [{ text }], options }: Fix): boolean {
    const { context, whole } = this;
    const { node } = this.lazy;
    const settings = { ...context.settings, ...options };
    // `".+?"` would take `"""`, which nobody who writes it has in mind.
    const starred = (source: string): string => source.replace(/(\\?\+|\\\{1,\\\})$/, '*');
    const isSingle = starred(text) !== text;
    const [greedy, fixed] = [context.source(node.children[0]) + this.operator, text].map((source) =>
      compiled(
        this.patternWith([{ span: whole, text: PIN + (isSingle ? starred(source) : source) }]),
        settings,
      ),
    );
    if (!greedy || !fixed || context.references.length > 0) return false;
    const { witness, doubt } = finish(difference(greedy, fixed, { cap: PROOF_STEPS }));
    return !witness && !doubt;
  }

  /** What the second fix does to the subject, compared with the first. */
  private effect(first: Fix, second: Fix): Effect | null | undefined {
    const { evidence, settings } = this.context;
    const [one, other] = [first, second].map(({ edits, options }) => ({
      pattern: this.patternWith(edits),
      options: { ...settings, ...options },
    }));
    // A new group moves the later ones, so only the earlier can be compared.
    const earlier = this.context.all('group').filter(({ span }) => span[0] < this.whole[0]).length;
    return evidence?.effect(one.pattern, one.options, other, earlier);
  }

  /** Whether the subject has matches, and the two fixes find the same lines or the same matches in it. */
  private agree(first: Fix, second: Fix, on: 'lines' | 'matches'): boolean {
    const effect = this.effect(first, second);
    return Boolean(effect?.matching && !effect.gained && !effect.lost && (on === 'lines' || !effect.changed));
  }
}

/** For a minimal repetition that has no exact rewrite: the nearest ways to do without its `?`. */
export function greedyFixes(context: Context, node: NodeOf<'repeat'>): Fixes {
  if (context.minimals.length > MOST_FIXED) return {};
  const all = context.minimals.map((node) => ({ node, mark: unmarking(node).span }));
  return new Rewriter(
    context,
    all.find((lazy) => lazy.node === node)!,
    all,
  ).fixes();
}

function notLazy({ settings: { flavour }, basic }: Context, text: string): Message {
  if (basic) return msg`\`${text}\` is not lazy here.`;
  if (flavour === 'gawk') return msg`\`${text}\` is lazy only in gawk 5.4 and later.`;
  return flavour ? msg`\`${text}\` is not lazy here.` : msg`\`${text}\` is lazy in POSIX 2024, but not here.`;
}

/** `x{3}?` has nothing to be lazy about, so it was meant as "three or none". */
function optionalBound(context: Context, { node, mark }: Lazy): Fix {
  const { optional } = context;
  return {
    label: labelFor(context.choice([context.source(node)]) + optional, msg('Make it optional')),
    edits: [...context.wrap(node.span), { span: mark, text: optional }],
    keeps: context.isRepeated(node),
  };
}

export function* lazyRepetition(context: Context): Iterable<Finding> {
  const all = context.all('repeat').flatMap((node): Lazy[] => {
    const end = node.operator[1];
    const sign = context.ahead(end, context.basic ? /\\?\?/ : /[?+]/)?.[0];
    const plain = context.startingAt(end);
    const isRepetition = !/\{\p{L}/u.test(context.source(node.operator));
    if (!sign || node.minimal || !isRepetition || (plain?.type === 'char' && context.isConfirmed(plain)))
      return [];
    return [{ node, mark: [end, end + sign.length] }];
  });

  const fixesOf = (lazy: Lazy): Fixes =>
    all.length <= MOST_FIXED ? new Rewriter(context, lazy, all).fixes() : {};

  for (const lazy of all) {
    const { node, mark } = lazy;
    const span: Span = [node.operator[0], mark[1]];
    const finding = { code: 'lazy-repetition', span, severity: 'warning' } as const;
    const text = context.source(span);
    const isBound = text.includes('{');
    const unmarked = {
      ...write(mark, '', msg('Remove the `+`')),
      caveat: msg('the repetition is no longer possessive'),
    };
    if (text.endsWith('+') && isBound) {
      const message = msg`\`${text}\` is possessive in Perl, and undefined in POSIX. To repeat an interval, put it in a group.`;
      const fix = { label: msg('Put it in a group'), edits: context.wrap(node.span), keeps: true };
      yield { ...finding, message, fix, second: unmarked, asPerl: unmarked };
    } else if (text.endsWith('+')) {
      const message = msg`\`${text}\` is possessive in Perl. POSIX has no possessive repetition, and glibc reads it as a repetition of a repetition.`;
      yield { ...finding, message, fix: unmarked };
    } else if (isBound && node.min > 0 && (node.min === node.max || !listOf(node.children[0])?.negated)) {
      const message = msg`\`${text}\` means "optional" in GNU grep and sed. It is lazy in Perl, POSIX 2024, gawk 5.4 and macOS grep, and macOS sed rejects it. An optional group works everywhere.`;
      const asPerl =
        node.min === node.max ? write(mark, '', msg('Make it required')) : (fixesOf(lazy).fix ?? null);
      const optional = optionalBound(context, lazy);
      // `{2}?` and `{1,2}?` are often meant as optional, and `{2,}?` hardly ever.
      const [fix, second] =
        asPerl && node.max === Infinity ? [asPerl, optional] : [optional, asPerl ?? undefined];
      yield { ...finding, message, fix, second, asPerl };
    } else {
      const message = sentences(
        notLazy(context, text),
        msg('To stop at a delimiter, repeat any character except the delimiter.'),
      );
      yield { ...finding, message, ...fixesOf(lazy) };
    }
  }
}
