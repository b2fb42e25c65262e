/** The automaton as it is drawn, in SVG and in Graphviz's DOT. */
import { msg } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import {
  arrowOf,
  type NodeBox,
  chipBoxes,
  chipOf,
  type Drawing,
  type Edge,
  pathOf,
  plateOf,
  RADIUS,
  tagWidth,
} from '../panels/nfa/drawing.ts';
import { placeCells, suffixAt, textsOf, wordsWidth } from '../panels/nfa/label.ts';
import { spelledOut, visible } from '../words/visible.ts';
import { element, groupColour, svgFile } from './svg.ts';

const [INK, FAINT] = ['#1c1e24', '#7b8190'];
const CENTRED = { 'text-anchor': 'middle' };

function colourOf({ kind, label }: NodeBox): string {
  return kind === 'group' ? groupColour(Number(label)) : '#5a6070';
}

function frame(box: NodeBox): string {
  const { kind, at, width, height } = box;
  const paint = { fill: colourOf(box), 'fill-opacity': 0.05, stroke: colourOf(box) };
  const dashes = kind === 'group' ? undefined : '4 3';
  return element('rect', { x: at[0], y: at[1], width, height, rx: 7, ...paint, 'stroke-dasharray': dashes });
}

function tag(box: NodeBox): string[] {
  const [[x, y], width] = [box.at, tagWidth(box)];
  return [
    element('rect', { x: x + 6, y: y - 7.5, width, height: 15, rx: 4, fill: colourOf(box) }),
    element(
      'text',
      { x: x + 6 + width / 2, y: y + 3.6, ...CENTRED, fill: '#fff', 'font-size': 10.5 },
      box.label,
    ),
  ];
}

function edge({ kind, points, label, group }: Edge): string[] {
  const isQuiet = kind === 'epsilon' || kind === 'start';
  const colour = isQuiet ? FAINT : INK;
  const dashes = kind === 'backref' ? '2 3' : kind === 'assertion' ? '5 3' : undefined;
  const shapes = [
    element('path', { d: pathOf(points), fill: 'none', stroke: colour, 'stroke-dasharray': dashes }),
    element('path', { d: arrowOf(points), fill: colour }),
  ];
  if (!label) return shapes;

  const cells = placeCells(label, label.at[0]);
  const texts = textsOf(cells, false);
  if (label.suffix) texts.push({ text: label.suffix, x: suffixAt(label, cells) });
  if (label.isSet)
    shapes.push(element('rect', { ...plateOf(label.at, cells), rx: 3, fill: INK, 'fill-opacity': 0.08 }));
  if (kind === 'folded') {
    const stroke = group ? groupColour(group) : FAINT;
    shapes.push(element('rect', { ...chipOf(label.at, wordsWidth(label)), rx: 7, fill: '#fff', stroke }));
  }
  const style = { y: label.at[1], ...CENTRED, fill: colour, 'font-size': isQuiet ? 10 : undefined };
  return [...shapes, ...texts.map(({ text, x }) => element('text', { x, ...style }, text))];
}

export function nfaSvg(drawing: Drawing, pattern: string): string {
  const { width, height, boxes, edges, circles } = drawing;
  return svgFile(width, height, t`NFA of ${visible(pattern)}`, [
    ...boxes.map(frame),
    ...edges.flatMap(edge),
    ...[...boxes, ...chipBoxes(drawing)].flatMap(tag),
    ...circles.flatMap(({ at: [cx, cy] }, i) => [
      ...(i === circles.length - 1 ? [RADIUS, RADIUS - 2.6] : [RADIUS]).map((r) =>
        element('circle', { cx, cy, r, fill: '#fff', stroke: INK }),
      ),
      element('text', { x: cx, y: cy + 3.3, ...CENTRED, 'font-size': 9 }, String(i)),
    ]),
  ]);
}

/** Graphviz reads backslash escapes and HTML entities in a label. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

/** DOT has no folded boxes, so `drawing` must be written out. */
export function nfaDot({ edges, circles, boxes }: Drawing, pattern: string): string {
  const remark =
    boxes.some(({ kind }) => kind === 'minimal') &&
    msg`This graph does not show where a lazy repetition stops.`;
  const lines = edges.map(({ from, to, kind, label }) => {
    if (kind === 'start') return `start -> ${to};`;
    if (kind === 'epsilon') return `${from} -> ${to} [label="ε", color=gray50, fontcolor=gray50];`;
    return `${from} -> ${to} [label=${quoted(label!.whole === undefined ? label!.cells.join('') : spelledOut(label!.whole))}${kind === 'character' ? '' : ', style=dashed'}];`;
  });
  const head = [
    `label=${quoted(visible(pattern))}${remark ? ` + "\\n" + ${quoted(inWords(remark))}` : ''};`,
    'rankdir=LR;',
    'node [shape=circle];',
    'start [shape=plaintext];',
    `${circles.length - 1} [shape=doublecircle];`,
  ];
  // eslint-disable-next-line local/no-bare-text -- This is Graphviz's syntax.
  return `digraph nfa {\n${[...head, ...lines].map((line) => `  ${line}\n`).join('')}}\n`;
}
