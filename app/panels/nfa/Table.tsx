/** The same automaton as a table of edges. */
import { type ReactNode, useMemo } from 'react';
import { pointsAt, useLit } from '../../state/pointer.ts';
import type { Picture } from '../../state/results.ts';
import { classes } from '../../ui/classes.ts';
import { edgeMeaning } from './describe.ts';
import { useHighlights } from './highlights.ts';
import { type Graph, layOut } from './layout.ts';

export default function Table({ picture, graph }: { picture: Picture; graph: Graph }): ReactNode {
  const drawing = useMemo(() => layOut(graph, Infinity), [graph]);
  const { taken, died, active } = useHighlights(drawing, picture);
  const lit = useLit(picture);
  const accept = drawing.circles.length - 1;
  const state = (index: number): string =>
    index +
    (index === 0 ? ' (start)' : index === accept ? ' (accept)' : '') +
    (active.has(index) ? ' (active)' : '');
  const edges = drawing.edges.filter(({ kind }) => kind !== 'start').sort((a, b) => a.from - b.from);
  const inside = (node: number): string[] =>
    drawing.boxes.flatMap((box) => {
      const [outer, inner] = [graph.outline[box.node], graph.outline[node]];
      const holds = inner && outer.entry <= inner.entry && inner.exit <= outer.exit && outer.id <= inner.id;
      return holds && box.kind !== 'opened' ? [box.kind === 'group' ? `group ${box.label}` : box.label] : [];
    });

  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="Edges">
      <table className="data">
        <thead>
          <tr>
            {['From', 'Takes', 'To', 'Inside', picture.step ? 'This step' : 'This match'].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {edges.map((edge, i) => (
            <tr
              key={i}
              className={classes(lit && lit.first <= edge.node && edge.node <= lit.last && 'lit')}
              {...pointsAt({ node: edge.node })}
            >
              <td>{state(edge.from)}</td>
              <td>{edgeMeaning(edge, picture)}</td>
              <td>{state(edge.to)}</td>
              <td>{[...new Set(inside(edge.node))].join(', ')}</td>
              <td>{taken.has(edge) ? 'taken' : died.has(edge) ? 'failed' : ''}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
