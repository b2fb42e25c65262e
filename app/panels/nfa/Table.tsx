/** The same automaton as a table of edges. */
import { type ReactNode, useMemo } from 'react';
import { list, msg, plural, type Slot } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { InOrder } from '../../ui/Quote.tsx';
import { pointsAt, useLit } from '../../view/pointer.ts';
import { edgeMeaning } from './describe.ts';
import type { Edge } from './drawing.ts';
import { highlightsOf } from './highlights.ts';
import { layOut } from './layout.ts';
import { type Choices, type Source, withChoices } from './source.ts';
import { lastNodeOf } from './spots.ts';

interface TableProps {
  picture: Picture;
  source: Source;
  choices: Choices;
}

/** It has no width to keep to, so it folds only what the user folded. */
export function Table({ picture, source, choices }: TableProps): ReactNode {
  const drawing = useMemo(() => layOut(withChoices(source, choices), Infinity), [source, choices]);
  const { taken, trail, died, active, inside: waiting } = highlightsOf(drawing, picture);
  const lit = useLit(picture);
  const accept = drawing.circles.length - 1;
  const state = (index: number): string => {
    const name = index === 0 ? msg`${index} (start)` : index === accept ? msg`${index} (accept)` : index;
    return inWords(active.has(index) ? msg`${name} (active)` : name);
  };
  const edges = drawing.edges.filter(({ kind }) => kind !== 'start').sort((a, b) => a.from - b.from);
  const inside = (node: number): string[] =>
    drawing.boxes.flatMap((box) => {
      const [outer, inner] = [source.outline[box.node], source.outline[node]];
      const holds = inner && outer.entry <= inner.entry && inner.exit <= outer.exit && outer.id <= inner.id;
      return holds && box.kind !== 'opened' ? [box.kind === 'group' ? t`group ${box.label}` : box.label] : [];
    });
  const occasion = picture.step ? t`This step` : picture.miss?.trace ? t`This line` : t`This match`;
  const outcome = (edge: Edge): Slot => {
    const [failed, waits] = [died, waiting].map((spots) => spots.find((spot) => spot.edge === edge));
    const count = (failed ?? waits)?.index ?? 0;
    if (count > 0)
      return failed
        ? plural(count, msg`failed after ${count} character`, msg`failed after ${count} characters`)
        : plural(count, msg`${count} character read`, msg`${count} characters read`);
    if (failed) return msg`failed`;
    if (waits) return msg`entered`;
    return taken.has(edge) || (!picture.step && trail.has(edge)) ? msg`used` : '';
  };

  return (
    <div className="scroll" tabIndex={0} role="group" aria-label={t`Transitions`}>
      <table className="data">
        <thead>
          <tr>
            {[t`From state`, t`Reads`, t`To state`, t`Inside`, occasion].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {edges.map((edge, i) => (
            <tr
              key={i}
              className={classes(lit && lit.first <= lastNodeOf(edge) && edge.node <= lit.last && 'lit')}
              {...pointsAt({ node: edge.node })}
            >
              <td>{state(edge.from)}</td>
              <td>
                <InOrder>{inWords(edgeMeaning(edge, picture))}</InOrder>
              </td>
              <td>{state(edge.to)}</td>
              <td>{inWords(list([...new Set(inside(edge.node))], 'comma'))}</td>
              <td>{inWords(outcome(edge))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
