/** The SVG elements of a drawing. */
import type { ReactNode } from 'react';
import { type Lit, pointsAt } from '../../state/pointer.ts';
import { classes, groupClass } from '../../ui/classes.ts';
import { arrowOf, type Box, type Drawing, type Edge, pathOf, RADIUS } from './drawing.ts';
import type { Highlights } from './highlights.ts';
import { tagWidth } from './pieces.ts';

interface GraphProps {
  drawing: Drawing;
  highlights: Highlights;
  lit: Lit | null;
  onToggle(node: number): void;
}

function isLit(lit: Lit | null, node: number): boolean {
  return lit !== null && lit.first <= node && node <= lit.last;
}

function BoxShape({ box, lit, onToggle }: { box: Box } & Pick<GraphProps, 'lit' | 'onToggle'>): ReactNode {
  const { kind, node, label, width, height } = box;
  const [x, y] = box.at;
  const isGroup = kind === 'group';
  const tag = tagWidth(box);
  return (
    <g
      className={classes(
        'nfa-box',
        isGroup ? groupClass(Number(label)) : 'bound',
        lit?.first === node && 'lit',
      )}
      {...pointsAt({ node })}
    >
      <rect className="frame" x={x} y={y} width={width} height={height} rx={7} />
      <g className="tag" onClick={isGroup ? undefined : () => onToggle(node)}>
        <title>{isGroup ? `Group ${label}` : kind === 'folded' ? 'Show every copy' : 'Show one copy'}</title>
        <rect x={x + 6} y={y - 7.5} width={tag} height={15} rx={4} />
        <text x={x + 6 + tag / 2} y={y + 3.6}>
          {isGroup ? label : `${label} ${kind === 'folded' ? '›' : '‹'}`}
        </text>
      </g>
    </g>
  );
}

function EdgeShape({ edge, state }: { edge: Edge; state: string }): ReactNode {
  const { kind, points, label, node } = edge;
  const path = pathOf(points);
  return (
    <g className={`nfa-edge ${kind} ${state}`} {...(node >= 0 && pointsAt({ node }))}>
      <path className="reach" d={path} />
      <path className="line" d={path} />
      <path className="arrow" d={arrowOf(points)} />
      {label && (
        <text x={label.at[0]} y={label.at[1]}>
          {label.text}
        </text>
      )}
    </g>
  );
}

export function Graph({ drawing, highlights, lit, onToggle }: GraphProps): ReactNode {
  const { circles, edges, boxes } = drawing;
  const { taken, trail, died, active } = highlights;
  // Edges share stretches, so the ones that matter most are painted last.
  const rank = (edge: Edge): number =>
    taken.has(edge) ? 4 : died.has(edge) ? 3 : trail.has(edge) ? 2 : Number(edge.kind !== 'epsilon');
  const states = ['', '', 'trail', 'died', 'taken'];
  return (
    <>
      {boxes.map((box, i) => (
        <BoxShape key={i} box={box} lit={lit} onToggle={onToggle} />
      ))}
      {edges.map(
        (edge, i) => isLit(lit, edge.node) && <path key={i} className="nfa-glow" d={pathOf(edge.points)} />,
      )}
      {edges
        .map((edge, key) => ({ edge, key }))
        .sort((a, b) => rank(a.edge) - rank(b.edge))
        .map(({ edge, key }) => (
          <EdgeShape
            key={key}
            edge={edge}
            state={classes(states[rank(edge)], isLit(lit, edge.node) && 'lit')}
          />
        ))}
      {circles.map(({ at: [x, y] }, i) => (
        <g key={i} className={classes('nfa-state', active.has(i) && 'active')}>
          <circle cx={x} cy={y} r={RADIUS} />
          {i === circles.length - 1 && <circle cx={x} cy={y} r={RADIUS - 2.6} />}
          <text x={x} y={y + 3.3}>
            {i}
          </text>
        </g>
      ))}
    </>
  );
}
