import type { Picture } from '../../connection/results.ts';
import { meaningOf } from '../../words/meaning.ts';
import { visible } from '../../words/visible.ts';
import type { Edge } from './drawing.ts';

export function edgeMeaning({ kind, node, label, group }: Edge, { structure, options }: Picture): string {
  if (kind === 'epsilon') return 'nothing (ε)';
  const outline = structure.outline!;
  const meaning = meaningOf(outline[node], options);
  const text = visible(label!.whole ?? '');
  switch (kind) {
    case 'run':
      return `the text “${text}”`;
    case 'counted':
      return `${meaningOf(outline[outline[node].children[0]], options)}, ${meaning}`;
    case 'folded':
      return `${group ? meaning : 'the other branches'}, folded: ${text}`;
    case 'assertion':
      return `nothing, at ${meaning}`;
    default:
      // One letter of the Czech ch.
      return outline[node].type === 'bracket' && text.length === 1 ? `“${text}”` : meaning;
  }
}

export function describeEdge(edge: Edge, picture: Picture): string {
  return `From state ${edge.from} to state ${edge.to} on ${edgeMeaning(edge, picture)}.`;
}
