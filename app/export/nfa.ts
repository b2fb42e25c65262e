/** The automaton as it is drawn, in SVG and in Graphviz's DOT. */
import { arrowOf, type Drawing, pathOf, RADIUS } from '../panels/nfa/drawing.ts';
import { tagWidth } from '../panels/nfa/pieces.ts';
import { visible } from '../words/visible.ts';
import { element, groupColour, svgFile } from './svg.ts';

const [INK, FAINT] = ['#1c1e24', '#7b8190'];

export function nfaSvg({ width, height, boxes, edges, circles }: Drawing, pattern: string): string {
  const centred = { 'text-anchor': 'middle' };
  return svgFile(width, height, `NFA of ${visible(pattern)}`, [
    ...boxes.flatMap((box) => {
      const { kind, label, width, height } = box;
      const [x, y] = box.at;
      const colour = kind === 'group' ? groupColour(Number(label)) : '#5a6070';
      return [
        element('rect', {
          x,
          y,
          width,
          height,
          rx: 7,
          fill: colour,
          'fill-opacity': 0.05,
          stroke: colour,
          'stroke-dasharray': kind === 'group' ? undefined : '4 3',
        }),
        element('rect', { x: x + 6, y: y - 7.5, width: tagWidth(box), height: 15, rx: 4, fill: colour }),
        element(
          'text',
          { x: x + 6 + tagWidth(box) / 2, y: y + 3.6, ...centred, fill: '#fff', 'font-size': 10.5 },
          label,
        ),
      ];
    }),
    ...edges.flatMap(({ kind, points, label }) => {
      const isQuiet = kind === 'epsilon' || kind === 'start';
      const colour = isQuiet ? FAINT : INK;
      return [
        element('path', {
          d: pathOf(points),
          fill: 'none',
          stroke: colour,
          'stroke-dasharray': kind === 'backref' ? '2 3' : undefined,
        }),
        element('path', { d: arrowOf(points), fill: colour }),
        ...(label
          ? [
              element(
                'text',
                {
                  x: label.at[0],
                  y: label.at[1],
                  ...centred,
                  fill: colour,
                  'font-size': isQuiet ? 10 : undefined,
                },
                label.text,
              ),
            ]
          : []),
      ];
    }),
    ...circles.flatMap(({ at: [cx, cy] }, i) => [
      ...(i === circles.length - 1 ? [RADIUS, RADIUS - 2.6] : [RADIUS]).map((r) =>
        element('circle', { cx, cy, r, fill: '#fff', stroke: INK }),
      ),
      element('text', { x: cx, y: cy + 3.3, ...centred, 'font-size': 9 }, String(i)),
    ]),
  ]);
}

/** Graphviz reads backslash escapes and HTML entities in a label. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

/** DOT has no folded boxes, so `drawing` must have every bound opened. */
export function nfaDot({ edges, circles }: Drawing, pattern: string): string {
  const lines = edges.map(({ from, to, kind, label }) => {
    if (kind === 'start') return `start -> ${to};`;
    if (kind === 'epsilon') return `${from} -> ${to} [label="ε", color=gray50, fontcolor=gray50];`;
    return `${from} -> ${to} [label=${quoted(label!.whole ?? label!.text)}${kind === 'character' ? '' : ', style=dashed'}];`;
  });
  const head = [
    `label=${quoted(visible(pattern))};`,
    'rankdir=LR;',
    'node [shape=circle];',
    'start [shape=plaintext];',
    `${circles.length - 1} [shape=doublecircle];`,
  ];
  return `digraph nfa {\n${[...head, ...lines].map((line) => `  ${line}\n`).join('')}}\n`;
}
