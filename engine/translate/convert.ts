/** Prints a syntax tree for another syntax or other tools, with its meaning and its group numbers kept. */
import { type Message, msg, sentences } from '../message.ts';
import { resolveOptions, type Settings } from '../options.ts';
import { type Node, type NodeOf, visitNodes } from '../syntax/ast.ts';
import { supportOf } from '../syntax/features.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { LARGEST_BOUND } from '../syntax/repetition.ts';
import { spellRepetition } from '../syntax/spell.ts';
import { lacksLazy } from '../systems/words.ts';
import { Inexpressible, LeafSpeller, type ConversionTarget } from './leaves.ts';

/** Pattern text, or why there can be none. */
export type Conversion = { pattern: string } | { reason: Message };

/** The pieces of a branch on each side of a node. */
interface Place {
  before?: Node;
  after?: Node;
}

function holds(root: Node, type: Node['type']): boolean {
  let found = false;
  visitNodes(root, (node) => (found ||= node.type === type));
  return found;
}

class Printer extends LeafSpeller {
  private readonly basic: boolean;
  private readonly hasBackref: boolean;

  constructor(parsed: Parsed, target: ConversionTarget) {
    super(parsed.pattern, target);
    this.basic = target.syntax === 'bre';
    this.hasBackref = holds(parsed.root, 'backref');
  }

  print(node: Node, place: Place = {}): string {
    switch (node.type) {
      case 'empty':
        return '';
      case 'any':
        return '.';
      case 'char':
        return this.char(node);
      case 'shorthand':
        return this.shorthand(node);
      case 'bracket':
        return this.bracket(node);
      case 'assertion':
        return this.assertion(node, place);
      case 'backref':
        if (!this.basic) this.require('extendedBackref', msg('back references in an ERE'));
        return `\\${node.group}`;
      case 'group':
        return this.repeat(node, 1, 1, place);
      case 'sequence':
        // A sequence of one is a group that does not capture.
        if (node.children.length === 1) return this.plainGroup(node);
        return node.children
          .map((child, i, all) => this.print(child, { before: all[i - 1], after: all[i + 1] }))
          .join('');
      case 'alternation':
        if (node.children.some(({ type }) => type === 'empty'))
          this.require('emptyBranch', msg('empty alternatives'));
        return this.branches(node.children);
      case 'repeat':
        return this.repeat(node.children[0], node.min, node.max, place, true) + this.laziness(node);
    }
  }

  /** The `?` of a minimal repetition. To a reader without them it would mean "optional". */
  private laziness({ minimal, span }: NodeOf<'repeat'>): string {
    if (!minimal) return '';
    const lacking = this.target.readers.find((reader) => supportOf('lazy', reader) !== 'minimal');
    if (!this.basic && !lacking) return '?';
    const text = this.pattern.slice(...span);
    throw new Inexpressible(
      sentences(
        lacking ? lacksLazy(lacking) : msg('A BRE has no lazy repetition.'),
        msg`Leftmost found no other way to write \`${text}\` that keeps every match and group.`,
        lacking && lacking !== 'gawk' && msg('gawk 5.4 and macOS `grep -E` support lazy repetition.'),
      ),
    );
  }

  private operator(sign: string): string {
    return this.basic ? `\\${sign}` : sign;
  }

  private assertion({ kind }: NodeOf<'assertion'>, { before, after }: Place): string {
    const text = this.edge(kind, before, after);
    if (this.basic && text === '^' && before)
      throw new Inexpressible(msg('In a BRE, `^` is an anchor only at the start of the pattern or a group.'));
    if (this.basic && text === '$' && after)
      throw new Inexpressible(msg('In a BRE, `$` is an anchor only at the end of the pattern or a group.'));
    return text;
  }

  private branches(branches: Node[]): string {
    if (this.basic && branches.length > 1) this.require('basicBar', msg('alternation in a BRE'));
    const texts = branches.map((branch) => this.print(branch));
    if (this.basic && texts.slice(0, -1).some((text) => /(^|[^\\])(\\\\)*\$$/.test(text)))
      this.require('dollarBeforeBar', msg('the anchor `$` before `\\|`'));
    return texts.join(this.operator('|'));
  }

  private plainGroup({ children: [body] }: NodeOf<'sequence'>): string {
    if (this.hasBackref)
      throw new Inexpressible(msg('`(?:…)` would become a group, which would renumber the back references.'));
    return this.operator('(') + this.print(body) + this.operator(')');
  }

  /** `body` from `min` to `max` times. Unless it `isWritten`, once needs no operator. */
  private repeat(body: Node, min: number, max: number, place: Place, isWritten = false): string {
    if (body.type === 'repeat' && !this.canStack(min, max)) {
      if (body.minimal || body.min > 1 || holds(body, 'group'))
        throw new Inexpressible(
          msg('Combining these repetitions needs a new group, which would renumber the other groups.'),
        );
      return this.repeat(body.children[0], min * body.min, max && body.max && max * body.max, place, true);
    }
    // The two parsers of GNU grep disagree on a repeated anchor.
    const repeatsAnchors =
      this.allHave(this.basic ? 'basicAnchorRepeat' : 'repeatedAnchor') &&
      !this.target.readers.includes('gnu-grep');
    if (body.type === 'assertion' && !repeatsAnchors)
      throw new Inexpressible(msg('These tools cannot repeat an anchor.'));
    if (body.type !== 'group') return this.print(body, { ...place, after: body }) + this.bound(min, max);

    // Where an empty branch is refused, `(a|)` becomes `(a)?`. Only a back reference could tell.
    const [inner] = body.children;
    const filled = inner.type === 'alternation' ? inner.children.filter(({ type }) => type !== 'empty') : [];
    const dropsEmpty =
      filled.length > 0 &&
      filled.length < (inner as NodeOf<'alternation'>).children.length &&
      !this.hasBackref &&
      !this.allHave('emptyBranch');
    const text =
      this.operator('(') + (dropsEmpty ? this.branches(filled) : this.print(inner)) + this.operator(')');
    return dropsEmpty || isWritten ? text + this.bound(dropsEmpty ? 0 : min, max) : text;
  }

  private canStack(min: number, max: number): boolean {
    const sign = spellRepetition(min, max, 'ere');
    if (!this.basic) return this.allHave(sign === '?' ? 'lazy' : 'stacked');
    return this.allHave(sign === '+' || sign === '?' ? 'basicStackedSign' : 'basicStacked');
  }

  private bound(min: number, max: number): string {
    const sign = spellRepetition(min, max, 'ere');
    if ((sign === '+' || sign === '?') && this.allHave('basicSign')) return this.operator(sign);
    if (Math.max(min, max === Infinity ? 0 : max) > LARGEST_BOUND.posix)
      this.require('largeBound', msg`intervals above ${LARGEST_BOUND.posix}`);
    return spellRepetition(min, max, this.target.syntax);
  }
}

/** A minimal repetition stays one, or is refused. `withoutMinimal` needs the whole pattern, so its caller runs that first. */
export function convert(
  parsed: Parsed,
  to: ConversionTarget | Pick<Settings, 'syntax' | 'dialect'>,
): Conversion {
  const target = 'readers' in to ? to : { syntax: to.syntax, readers: [to.dialect] };
  if (parsed.faults.length > 0) return { reason: msg('The pattern has an error. Fix that first.') };
  if (parsed.ignoresCase)
    return { reason: msg('Only macOS grep supports `(?i)`. Remove it, and use `-i` to ignore case.') };
  try {
    const pattern = new Printer(parsed, target).print(parsed.root);
    for (const flavour of target.readers) {
      // The Czech locale has every collating element that any has.
      const [fault] = parse(pattern, {
        ...resolveOptions({ syntax: target.syntax, locale: 'czech' }),
        flavour,
      }).faults;
      if (fault) return { reason: fault.message };
    }
    return { pattern };
  } catch (error) {
    if (error instanceof Inexpressible) return { reason: error.reason };
    throw error;
  }
}
