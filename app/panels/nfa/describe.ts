import type { Picture } from '../../state/results.ts';
import { meaningOf } from '../../words/meaning.ts';
import type { Edge } from './drawing.ts';

export function edgeMeaning({ kind, node, label }: Edge, { structure, options }: Picture): string {
  if (kind === 'epsilon') return 'nothing (ε)';
  const source = structure.outline![node];
  const isDigraphLetter = source.type === 'bracket' && label!.text.length === 1;
  return (
    (kind === 'assertion' ? 'nothing, at ' : '') +
    (isDigraphLetter ? `“${label!.text}”` : meaningOf(source, options))
  );
}

export function describeEdge(edge: Edge, picture: Picture): string {
  return `From state ${edge.from} to state ${edge.to} on ${edgeMeaning(edge, picture)}.`;
}
