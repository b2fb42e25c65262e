/** The constructs of one pattern that some tools misread, and a way to write each that all of them read alike. */
import type { LintCode } from '../../lint/codes.ts';
import { type Flavour, flavourOf, type Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import { type Node, visitNodes } from '../../syntax/ast.ts';
import type { Edit } from '../../syntax/edits.ts';
import { type Feature, supportOf, type Use } from '../../syntax/features.ts';
import { parse } from '../../syntax/parse.ts';
import { spellRepetition, writtenOut } from '../../syntax/spell.ts';
import { convert } from '../../translate/convert.ts';

export interface Construct extends Use {
  /** The settings that read it as it was meant, and those that do not. */
  meant: Settings;
  wrong: Settings[];
}

/** Whoever writes one of these seldom wants what a tool that has it does: `\'` is nearly always meant as a quote. */
export const SELDOM_MEANT: readonly Feature[] = ['textAnchor', 'escapedOperator'];

/** Whoever writes one of these wants what it does where it works. Any other construct that GNU lacks is more likely a slip. */
// prettier-ignore
export const EXTENSIONS: readonly Feature[] = [
  'wordClass', 'digitClass', 'wordEdge', 'wordBoundary', 'notWordBoundary', 'bsdWordEdge', 'controlEscape', 'hexEscape',
  'wideEscape', 'quotation', 'listControl', 'namedClass', 'basicSign', 'basicBar', 'bound', 'perlGroup',
];

/** Where the advice on a bare pattern has a code for the same construct. */
export const CODES: Partial<Record<Feature, LintCode>> = {
  wordClass: 'gnu-class',
  digitClass: 'perl-escape',
  wordEdge: 'word-boundary',
  wordBoundary: 'word-boundary',
  notWordBoundary: 'word-boundary',
  gawkBoundary: 'word-boundary',
  textAnchor: 'gnu-anchor',
  bsdWordEdge: 'bsd-boundary',
  listControl: 'bracket-escape',
  listCode: 'bracket-escape',
  bareClass: 'bare-class',
  basicSign: 'gnu-operator',
  basicBar: 'gnu-operator',
  extendedBackref: 'ere-backref',
  openBound: 'open-bound',
  basicOpenBound: 'open-bound',
  largeBound: 'large-bound',
  loneBrace: 'lone-brace',
  loneParen: 'lone-paren',
  emptyBranch: 'empty-branch',
  lazy: 'lazy-repetition',
  stacked: 'stacked-repetition',
  basicStacked: 'stacked-repetition',
  perlGroup: 'perl-group',
};

export const isRefused = ({ feature, wrong }: Pick<Construct, 'feature' | 'wrong'>): boolean =>
  wrong.some((settings) => supportOf(feature, flavourOf(settings)) === 'refuses');

/** In the pattern's order, and one for each place. Where the readers leave a choice, the earlier one is right. */
export function constructsIn(pattern: string, readers: readonly Settings[]): Construct[] {
  const found = new Map<number, Construct>();
  for (const { feature, span } of readers.flatMap((settings) => parse(pattern, settings).uses)) {
    const supportIn = (settings: Settings): string => supportOf(feature, flavourOf(settings));
    const ranks = SELDOM_MEANT.includes(feature) ? ['lacks', 'has'] : ['has', 'lacks', 'skips'];
    // `.*?` is meant as lazy, and `x{2}?` more likely as optional.
    if (feature === 'lazy' && pattern[span[0] - 1] !== '}') ranks.unshift('minimal');
    const [meant] = ranks.flatMap((rank) => readers.filter((settings) => supportIn(settings) === rank));
    const wrong = readers.filter(
      (settings) => meant && ![supportIn(meant), 'unknown'].includes(supportIn(settings)),
    );
    const construct = { feature, span, meant, wrong };
    const earlier = found.get(span[0]);
    if (
      wrong.length > 0 &&
      (!earlier || (isRefused(construct) && !isRefused(earlier) && feature.startsWith('stray')))
    )
      found.set(span[0], construct);
  }
  return [...found.values()].sort((a, b) => a.span[0] - b.span[0]);
}

const MOST_COPIES = 8;

const holds = ([start, end]: Span, inner: Span): boolean => start <= inner[0] && inner[1] <= end;

/** Edits that may take the construct out, the smallest first. The caller must prove that one keeps the meaning. */
export function respellings(
  pattern: string,
  { feature, span, meant }: Construct,
  readers: Flavour[],
): Edit[] {
  const { syntax } = meant;
  const around: Node[] = [];
  visitNodes(parse(pattern, meant).root, (node) => holds(node.span, span) && around.unshift(node));
  return around.flatMap((node): Edit[] => {
    const edits: Edit[] = [];
    if (node.type === 'repeat' && holds(node.operator, span)) {
      const text = feature === 'bound' && syntax === 'ere' ? writtenOut(node, pattern, MOST_COPIES) : null;
      if (text !== null) edits.push({ span: node.span, text });
      edits.push({
        span: node.operator,
        text: spellRepetition(node.min, node.max, syntax) + (node.minimal ? '?' : ''),
      });
    }
    const converted = convert(parse(pattern.slice(...node.span), meant), {
      syntax,
      readers,
      newline: meant.newline,
    });
    if ('pattern' in converted) edits.push({ span: node.span, text: converted.pattern });
    return edits;
  });
}
