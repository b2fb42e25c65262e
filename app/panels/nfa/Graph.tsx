/** The SVG elements of a drawing. */
import { memo, type MouseEvent, type ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes, groupClass } from '../../ui/classes.ts';
import { memoByValue } from '../../ui/memoByValue.ts';
import { type Lit, pointsAt } from '../../view/pointer.ts';
import { type NodeBox, chipBoxes, type Drawing, type Edge, pathOf, RADIUS, tagWidth } from './drawing.ts';
import { EdgeShape, type EdgeState } from './EdgeShape.tsx';
import type { Highlights } from './highlights.ts';
import { lastNodeOf } from './spots.ts';

interface GraphProps {
  drawing: Drawing;
  highlights: Highlights;
  lit: Lit | null;
  onChoose(node: number, choice: 'open' | 'fold'): void;
}

const TAG_TITLES = {
  group: msg`Fold this group`,
  folded: msg`Show every copy`,
  opened: msg`Fold it again`,
  minimal: msg`A lazy repetition matches the shortest text that lets the pattern match.`,
};

function Tag({ box, title, opens }: { box: NodeBox; title: string; opens: boolean }): ReactNode {
  const { kind, label, node } = box;
  const [x, y] = box.at;
  const width = tagWidth(box);
  return (
    <g className="tag" {...(kind !== 'minimal' && { [opens ? 'data-opens' : 'data-folds']: node })}>
      <title>{title}</title>
      <rect x={x + 6} y={y - 7.5} width={width} height={15} rx={4} />
      <text x={x + 6 + width / 2} y={y + 3.6}>
        {kind === 'group' || kind === 'minimal' ? label : `${label} ${kind === 'folded' ? '›' : '‹'}`}
      </text>
    </g>
  );
}

const BoxShape = memoByValue(function BoxShape({ box, isLit }: { box: NodeBox; isLit: boolean }): ReactNode {
  const { kind, node, label, width, height } = box;
  return (
    <g
      className={classes(
        'nfa-box',
        kind === 'group' ? groupClass(Number(label)) : kind === 'minimal' ? kind : 'bound',
        isLit && 'lit',
      )}
      {...pointsAt({ node })}
    >
      <rect className="frame" x={box.at[0]} y={box.at[1]} width={width} height={height} rx={7} />
      <Tag box={box} title={inWords(TAG_TITLES[kind])} opens={kind === 'folded'} />
    </g>
  );
});

interface StateProps {
  number: number;
  x: number;
  y: number;
  isActive: boolean;
  isLast: boolean;
}

const StateShape = memo(function StateShape({ number, x, y, isActive, isLast }: StateProps): ReactNode {
  return (
    <g className={classes('nfa-state', isActive && 'active')}>
      <circle cx={x} cy={y} r={RADIUS} />
      {isLast && <circle cx={x} cy={y} r={RADIUS - 2.6} />}
      <text x={x} y={y + 3.3}>
        {number}
      </text>
    </g>
  );
});

function stateOf(edge: Edge, { taken, trail, died, inside }: Highlights): EdgeState {
  return {
    tone: taken.has(edge) ? 'taken' : trail.has(edge) ? 'trail' : '',
    passed: taken.get(edge) ?? trail.get(edge) ?? 0,
    died: died.filter((spot) => spot.edge === edge),
    inside: inside.filter((spot) => spot.edge === edge),
  };
}

/** Edges share stretches, so the ones that matter most are painted last. */
function rank({ edge, state }: { edge: Edge; state: EdgeState }): number {
  if (state.tone === 'taken') return 4;
  return state.tone === 'trail' ? 3 : state.died.length > 0 ? 2 : Number(edge.kind !== 'epsilon');
}

/** Memoised, because a move of the camera changes none of it. */
export const Graph = memo(function Graph({ drawing, highlights, lit, onChoose }: GraphProps): ReactNode {
  const { circles, edges, boxes } = drawing;
  const isLit = (edge: Edge): boolean =>
    lit !== null && lit.first <= lastNodeOf(edge) && edge.node <= lit.last;
  const choose = ({ target }: MouseEvent): void => {
    const { opens, folds } =
      (target as Element).closest<SVGElement>('[data-opens], [data-folds]')?.dataset ?? {};
    if (opens ?? folds) onChoose(Number(opens ?? folds), opens ? 'open' : 'fold');
  };
  return (
    <g onClick={choose}>
      {boxes.map((box, i) => (
        <BoxShape key={i} box={box} isLit={lit?.first === box.node} />
      ))}
      {edges.map((edge, i) => isLit(edge) && <path key={i} className="nfa-glow" d={pathOf(edge.points)} />)}
      {edges
        .map((edge, key) => ({ edge, key, state: stateOf(edge, highlights) }))
        .sort((a, b) => rank(a) - rank(b))
        .map(({ edge, key, state }) => (
          <EdgeShape key={key} edge={edge} {...state} lit={isLit(edge) ? lit : null} />
        ))}
      {chipBoxes(drawing).map((box, i) => (
        <g key={i} className={classes('nfa-box', groupClass(Number(box.label)))}>
          <Tag box={box} title={t`Unfold this group`} opens />
        </g>
      ))}
      {circles.map(({ at: [x, y] }, i) => (
        <StateShape
          key={i}
          number={i}
          x={x}
          y={y}
          isActive={highlights.active.has(i)}
          isLast={i === circles.length - 1}
        />
      ))}
    </g>
  );
});
