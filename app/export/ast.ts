/** The syntax tree in SVG and in JSON. */
import type { Outline } from '../../engine/explain/outline.ts';
import type { Picture } from '../connection/results.ts';
import { t } from '../locales/words.ts';
import { rowMeaning, rowsOf, sourceSpan } from '../panels/ast/rows.ts';
import { cellsWidth } from '../panels/nfa/label.ts';
import { unwrittenSign } from '../words/meaning.ts';
import { excerpt, spelledOut, visible } from '../words/visible.ts';
import { element, groupColour, svgFile } from './svg.ts';

const [INDENT, ROW] = [22, 26];

export function astSvg(outline: Outline, picture: Picture): string {
  const rows = rowsOf(outline, 'all');
  const lastAtDepth: number[] = [];
  let width = 0;
  const elements = rows.flatMap((row, i) => {
    const depth = row.guides.length;
    const [x, y] = [12 + depth * INDENT, 20 + i * ROW];
    const source = spelledOut(excerpt(picture.pattern, sourceSpan(row), 60)) || unwrittenSign(row.first);
    const meaning = rowMeaning(row, picture);
    const boxWidth = cellsWidth([source]) + 12;
    const colour = row.first.type === 'group' ? groupColour(row.first.group) : '#7b8190';
    const parentY = lastAtDepth[depth - 1];
    lastAtDepth[depth] = y;
    width = Math.max(width, Math.ceil(x + boxWidth + cellsWidth([meaning]) + 24));
    return [
      ...(depth > 0
        ? [
            element('path', {
              d: `M${x - INDENT + 9} ${parentY + 10}V${y}H${x}`,
              fill: 'none',
              stroke: '#7b8190',
            }),
          ]
        : []),
      element('rect', { x, y: y - 10, width: boxWidth, height: 20, rx: 4, fill: 'none', stroke: colour }),
      element('text', { x: x + 6, y: y + 4.5 }, source),
      element('text', { x: x + boxWidth + 8, y: y + 4.5, fill: '#5a6070' }, meaning),
    ];
  });
  return svgFile(width, rows.length * ROW + 14, t`AST of ${visible(picture.pattern)}`, elements);
}

/** The tree without the engine's state numbers. An unbounded `max` is null. */
export function astJson(outline: Outline, pattern: string): string {
  const INTERNAL = ['id', 'entry', 'exit', 'copies', 'stride', 'operator', 'children'];
  const nested = (id: number): object => {
    const node = outline[id];
    const fields = Object.fromEntries(Object.entries(node).filter(([key]) => !INTERNAL.includes(key)));
    return {
      type: node.type,
      source: pattern.slice(...node.span),
      ...fields,
      ...(node.children.length > 0 && { children: node.children.map(nested) }),
    };
  };
  return `${JSON.stringify(nested(0), null, 2)}\n`;
}
