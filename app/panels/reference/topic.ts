/** Which entry of the reference explains the pattern text before the cursor. */
import type { OutlineNode } from '../../../engine/explain/outline.ts';
import type { BracketItem } from '../../../engine/syntax/ast.ts';
import type { Picture } from '../../connection/results.ts';
import { nodeInPattern } from '../../view/pointer.ts';

function itemTopic(item: BracketItem): string | undefined {
  if (item.type !== 'element') return item.type;
  if (item.span[1] - item.span[0] > 2) return item.text === 'ch' ? 'digraph' : 'collating';
  return item.text === ']' ? 'plain-bracket' : item.text === '-' ? 'plain-hyphen' : undefined;
}

/** An escape for one character. The entry is that of its spelling, whatever this flavour makes of it. */
function escapeTopic(source: string, basic: boolean): string {
  const topics: [RegExp, string][] = [
    [/^.[dD]$/, 'digit-class'],
    [/^.[wWsS]/, 'shorthand'],
    [/^.[tnr]/, 'control-escape'],
    [/^.x/, 'hex-escape'],
    [/^.[<>bB]/, 'gnu-boundary'],
    [/^.[+?|]/, basic ? 'gnu-bre' : 'escape'],
    [/^.[\w\s]/, 'stray-escape'],
  ];
  return topics.find(([spelling]) => spelling.test(source))?.[1] ?? 'escape';
}

function nodeTopic(node: OutlineNode, at: number, { pattern, options }: Picture): string {
  const source = pattern.slice(...node.span);
  const basic = options.syntax === 'bre';
  switch (node.type) {
    case 'shorthand':
      return node.of === 'digit' ? 'digit-class' : 'shorthand';
    case 'char':
      if (source !== node.char) return escapeTopic(source, basic);
      if (basic) return source === '*' ? 'plain-star' : /[(){}|+?]/.test(source) ? 'two-syntaxes' : 'char';
      return source === '{' ? 'plain-brace' : source === ')' ? 'plain-paren' : 'char';
    case 'bracket': {
      const item = node.items.find(({ span }) => span[0] <= at && at < span[1]);
      return (item && itemTopic(item)) ?? (node.negated ? 'negated' : 'bracket');
    }
    case 'assertion':
      if (source.length === 1) return node.kind;
      return source[0] === '['
        ? 'word-boundary'
        : node.kind.startsWith('text')
          ? 'gnu-anchor'
          : 'gnu-boundary';
    case 'repeat':
      if (node.minimal) return 'minimal';
      return (
        { '*': 'star', '+': 'plus', '?': 'optional', '\\+': 'gnu-bre', '\\?': 'gnu-bre' }[
          pattern.slice(...node.operator)
        ] ?? 'bound'
      );
    case 'alternation':
      return basic ? 'gnu-bre' : 'alternation';
    case 'sequence':
    case 'empty':
      return 'char';
    default:
      return node.type;
  }
}

export function topicAt(picture: Picture, cursor: number): string | null {
  const { outline } = picture.structure;
  const at = Math.max(0, cursor - 1);
  const node = outline?.[nodeInPattern(outline, at)];
  return node ? nodeTopic(node, at, picture) : null;
}
