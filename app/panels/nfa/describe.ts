import { type Message, msg, type Slot } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { describeNode, nameCharacter } from '../../words/meaning.ts';
import { visible } from '../../words/visible.ts';
import type { Edge } from './drawing.ts';

export function edgeMeaning({ kind, node, label, group }: Edge, { structure, options }: Picture): Slot {
  if (kind === 'epsilon') return msg`nothing (ε)`;
  const outline = structure.outline!;
  const meaning = describeNode(outline[node], options);
  const text = visible(label!.whole ?? '');
  switch (kind) {
    case 'run':
      return msg`the text “${text}”`;
    case 'counted':
      return msg`${describeNode(outline[outline[node].children[0]], options)}, repeated ${meaning}`;
    case 'folded':
      return group ? msg`group ${group}, folded: ${text}` : msg`the other alternatives, folded: ${text}`;
    case 'assertion':
      return msg`nothing, at ${meaning}`;
    default:
      // One letter of the Czech ch.
      return outline[node].type === 'bracket' && text.length === 1 ? nameCharacter(text) : meaning;
  }
}

export function describeEdge(edge: Edge, picture: Picture): Message {
  return msg`From state ${edge.from} to state ${edge.to} on ${edgeMeaning(edge, picture)}.`;
}
