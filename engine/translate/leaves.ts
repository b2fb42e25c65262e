/** Spells characters, classes and anchors so that every one of some flavours reads them alike. */
import { list, type Message, msg, plural } from '../message.ts';
import type { Flavour, Syntax } from '../options.ts';
import type { Assertion, Node, NodeOf } from '../syntax/ast.ts';
import { type Feature, supportOf } from '../syntax/features.ts';
import { type Member, spellBracket, spellLiteral } from '../syntax/spell.ts';
import { FLAVOUR_NAMES, openingName } from '../systems/words.ts';

export class Inexpressible extends Error {
  constructor(readonly reason: Message) {
    super();
  }
}

export interface ConversionTarget {
  syntax: Syntax;
  /** The dialects or tools that must all read the result as meant. */
  readers: readonly Flavour[];
  /** Whether `^` and `$` also hold at a newline. */
  newline?: boolean;
  /** Write both cases of each letter, for a tool that cannot ignore case. */
  bothCases?: boolean;
}

const CONTROLS: Record<string, string | undefined> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const CLASS_LISTS = { word: '[:alnum:]_', space: '[:space:]', digit: '0-9' };
const otherCase = (text: string): string =>
  text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
const hasOtherCase = (char: string): boolean =>
  otherCase(char) !== char && otherCase(char).length === char.length;

function withOtherCase(member: Member): Member[] {
  if (member.type === 'class')
    return [/upper|lower/.test(member.name) ? { type: 'class', name: 'alpha' } : member];
  if (member.type !== 'range')
    return hasOtherCase(member.text) ? [member, { ...member, text: otherCase(member.text) }] : [member];
  const letters = ['az', 'AZ', 'ая', 'АЯ', 'αω', 'ΑΩ'].flatMap(([low, high]): Member[] => {
    const [first, last] = [member.first > low ? member.first : low, member.last < high ? member.last : high];
    return first <= last ? [{ type: 'range', first: otherCase(first), last: otherCase(last) }] : [];
  });
  return [member, ...letters];
}

/** Whether the text of `node` always has a word character at its start, or at its end. */
function hasWordAt(side: 0 | -1, node: Node | undefined): boolean {
  switch (node?.type) {
    case 'char':
      return /\w/.test(node.char);
    case 'shorthand':
      return !node.negated && node.of !== 'space';
    case 'bracket': {
      const isWord = (item: Member): boolean =>
        item.type === 'class'
          ? /al|digit|upper|lower/.test(item.name)
          : /^(\w|\d\d|[a-z]{2}|[A-Z]{2})$/.test(item.type === 'range' ? item.first + item.last : item.text);
      return !node.negated && node.items.every(isWord);
    }
    case 'alternation':
      return node.children.every((branch) => hasWordAt(side, branch));
    case 'repeat':
      return node.min > 0 && hasWordAt(side, node.children[0]);
    case 'group':
    case 'sequence':
      return hasWordAt(side, node.children.at(side));
    default:
      return false;
  }
}

export class LeafSpeller {
  constructor(
    protected readonly pattern: string,
    protected readonly target: ConversionTarget,
  ) {}

  protected allHave(feature: Feature): boolean {
    return this.target.readers.every((reader) => supportOf(feature, reader) === 'has');
  }

  private someHave(feature: Feature): boolean {
    return this.target.readers.some((reader) => supportOf(feature, reader) === 'has');
  }

  /** Refuses, unless every reader has `feature`. `what` names the feature. */
  protected require(feature: Feature, what: Message): void {
    const lacking = this.target.readers.filter((reader) => supportOf(feature, reader) !== 'has');
    if (lacking.length === 0) return;
    const who = list([openingName(lacking[0]), ...lacking.slice(1).map((reader) => FLAVOUR_NAMES[reader])]);
    throw new Inexpressible(
      plural(lacking.length, msg`${who} does not support ${what}.`, msg`${who} do not support ${what}.`),
    );
  }

  protected char({ char }: NodeOf<'char'>): string {
    if (this.target.bothCases && hasOtherCase(char)) return `[${char}${otherCase(char)}]`;
    if (CONTROLS[char] && this.allHave('controlEscape')) return CONTROLS[char];
    if (char > '\0' && char < ' ' && this.allHave('hexEscape') && !this.target.readers.includes('gawk'))
      return `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return spellLiteral(char, this.target.syntax);
  }

  protected shorthand({ of, negated }: NodeOf<'shorthand'>): string {
    if (!this.allHave(of === 'digit' ? 'digitClass' : 'wordClass'))
      return `[${negated ? '^' : ''}${CLASS_LISTS[of]}]`;
    return `\\${negated ? of[0].toUpperCase() : of[0]}`;
  }

  protected bracket({ items, negated, span }: NodeOf<'bracket'>): string {
    const source = this.pattern.slice(...span);
    const readsEscapes = this.someHave('listControl');
    const needsWork =
      this.target.bothCases ||
      items.some(
        ({ span }) => /\\[^-]/.test(this.pattern.slice(...span)) || this.pattern[span[0] - 1] === '\\',
      ) ||
      (readsEscapes && /[\\\n]/.test(source)) ||
      (/\[[.=]/.test(source) && !this.allHave('elementName')) ||
      (source.includes('[:') && !this.allHave('bareClass') && items.every(({ type }) => type !== 'class'));
    if (!needsWork) return source;

    const spelled = spellBracket(this.target.bothCases ? items.flatMap(withOtherCase) : items, negated);
    if (/\[([.=]).+\1\]/s.test(spelled)) this.require('collating', msg('`[.….]` or `[=…=]`'));
    if (!readsEscapes) return spelled;
    if (spelled.includes('\n')) this.require('listControl', msg('a newline in a bracket expression'));
    // A second backslash keeps the first from beginning an escape, and adds nothing to the list.
    const doubled = spelled.replaceAll('\\', '\\\\');
    return this.allHave('listControl') ? doubled.replace(/[\t\n\r]/g, (char) => CONTROLS[char]!) : doubled;
  }

  /** A word's edge or a text's. Its neighbours can tell which edge a `\b` is. */
  protected edge(kind: Assertion, before: Node | undefined, after: Node | undefined): string {
    switch (kind) {
      case 'lineStart':
        return '^';
      case 'lineEnd':
        return '$';
      case 'textStart':
      case 'textEnd':
        if (this.target.newline)
          this.require('textAnchor', msg('anchors for the start and end of the whole text'));
        if (this.allHave('textAnchor')) return kind === 'textStart' ? '\\`' : "\\'";
        return kind === 'textStart' ? '^' : '$';
      case 'notWordBoundary':
        this.require('notWordBoundary', msg('`\\B`'));
        return '\\B';
      case 'wordBoundary':
        if (this.allHave('wordBoundary')) return '\\b';
        if (this.allHave('gawkBoundary')) return '\\y';
        if (hasWordAt(0, after)) return this.edge('wordStart', before, after);
        if (hasWordAt(-1, before)) return this.edge('wordEnd', before, after);
        this.require('wordBoundary', msg('`\\b`'));
    }
    const sign = kind === 'wordStart' ? '<' : '>';
    if (this.allHave('bsdWordEdge')) return `[[:${sign}:]]`;
    if (!this.allHave('wordEdge') && this.someHave('bsdWordEdge'))
      throw new Inexpressible(
        msg`A word boundary has no portable form here: macOS uses \`[[:${sign}:]]\`, which the other systems reject.`,
      );
    this.require('wordEdge', msg('word boundaries'));
    return `\\${sign}`;
  }
}
