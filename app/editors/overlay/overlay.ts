/**
 * Marks that are drawn behind an editor's text, as a few SVG paths. Marks within the text would have the browser
 * lay it out again at each key. These leave it alone, and only ask where it is.
 */
import type { ChangeSet } from '@codemirror/state';
import { type EditorView, type PluginValue, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { sameSpan, type Span } from '../../../engine/span.ts';
import { MARGINS_MS } from '../../ui/useCanWait.ts';
import { replacesAll } from '../layers.ts';
import { boxesOf, drawnParts, positionAt } from './boxes.ts';
import type { Edges, Mark } from './looks.ts';
import './overlay.css';

/** From the back to the front. */
const SHEETS = ['matches', 'lit', 'selection', 'numbers', 'place'] as const;
export type Sheets = Partial<Record<(typeof SHEETS)[number], Mark[]>>;

interface Sheet {
  name: keyof Sheets;
  element: SVGElement;
  marks: Mark[];
}

/** How far marks are drawn above and below the screen, in pixels. */
const MARGIN = 800;

type Attributes = Record<string, string | number>;

const create = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);

/** Changes as little as it can. */
function write(parent: SVGElement, children: Attributes[]): void {
  while (parent.children.length > children.length) parent.lastChild!.remove();
  children.forEach(({ text, ...attributes }, i) => {
    const child = parent.children[i] ?? parent.appendChild(create(text ? 'text' : 'path'));
    if (text && child.textContent !== String(text)) child.textContent = String(text);
    for (const [name, value] of Object.entries(attributes))
      if (child.getAttribute(name) !== String(value)) child.setAttribute(name, String(value));
  });
}

const isSame = (a: Mark[], b: Mark[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ span, className, look }, i) =>
      sameSpan(span, b[i].span) && className === b[i].className && look === b[i].look,
  );

/** A mark grows with what is typed beside it, and goes with its text. */
function moved({ span: [from, to], ...mark }: Mark, changes: ChangeSet): Mark[] {
  const span: Span = [changes.mapPos(from, -1), changes.mapPos(to, from < to ? 1 : -1)];
  const isGone = (from < to && span[0] === span[1]) || changes.touchesRange(from, to) === 'cover';
  return isGone ? [] : [{ ...mark, span }];
}

class Overlay implements PluginValue {
  private readonly svg = create('svg');
  private readonly sheets = SHEETS.map((name): Sheet => {
    const element = this.svg.appendChild(create('g'));
    element.dataset.sheet = name;
    return { name, element, marks: [] };
  });
  /** How far the editor was scrolled when all was last drawn. Far down, coordinates from its top would be too coarse. */
  private top = 0;
  /** For each margin, what was drawn of the text within it. It holds until something moves. */
  private readonly parts = new Map<number, Span[]>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  // The editor itself hears of a new width only after a delay.
  private readonly resizes = new ResizeObserver(() => this.redraw());
  private readonly request = { read: () => undefined, write: () => this.redraw() };

  constructor(private readonly view: EditorView) {
    this.svg.classList.add('cm-overlay');
    this.svg.ariaHidden = 'true';
    view.scrollDOM.append(this.svg);
    view.scrollDOM.addEventListener('scroll', this.follow);
    document.fonts.addEventListener('loadingdone', this.redraw);
    for (const element of [view.scrollDOM, view.contentDOM]) this.resizes.observe(element);
  }

  /** Replaces the marks of these sheets. With `isUrgent`, those out of view wait until a key has been answered. */
  show(given: Sheets, isUrgent: boolean): void {
    const changed = this.sheets.filter(({ name, marks }) => given[name] && !isSame(marks, given[name]));
    for (const sheet of changed) sheet.marks = given[sheet.name]!;
    this.draw(changed, isUrgent ? 0 : MARGIN);
    if (!isUrgent) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.redraw, MARGINS_MS);
  }

  update({ changes, docChanged, geometryChanged }: ViewUpdate): void {
    if (geometryChanged) this.docViewUpdate();
    if (!docChanged) return;
    const keepsAny = !replacesAll(changes);
    for (const sheet of this.sheets)
      sheet.marks = keepsAny ? sheet.marks.flatMap((mark) => moved(mark, changes)) : [];
  }

  docViewUpdate(): void {
    this.parts.clear();
    this.view.requestMeasure(this.request);
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.resizes.disconnect();
    document.fonts.removeEventListener('loadingdone', this.redraw);
    this.view.scrollDOM.removeEventListener('scroll', this.follow);
    this.svg.remove();
  }

  private readonly follow = (): void => {
    this.parts.clear();
    if (Math.abs(this.view.scrollDOM.scrollTop - this.top) > MARGIN / 2) this.redraw();
  };

  private readonly redraw = (): void => {
    clearTimeout(this.timer);
    this.parts.clear();
    const { scrollDOM, contentDOM } = this.view;
    // Below the end of a text that has shrunk, it would hold the scrolling there.
    this.top = Math.round(Math.min(scrollDOM.scrollTop, Math.max(0, contentDOM.offsetHeight - 1)));
    // Ready for the next key.
    this.partsWithin(0);
    this.draw(this.sheets, MARGIN);
    this.svg.style.top = `${this.top}px`;
  };

  /** It measures all before it changes anything, or the page would be laid out in between. */
  private draw(sheets: Sheet[], margin: number): void {
    const shapes = sheets.map(({ marks }) => this.shapesOf(marks, margin));
    sheets.forEach(({ element }, i) => write(element, shapes[i]));
  }

  private partsWithin(margin: number): Span[] {
    const { view, parts } = this;
    if (!parts.has(margin)) {
      const { top, bottom } = view.scrollDOM.getBoundingClientRect();
      const reach = margin + view.defaultLineHeight;
      parts.set(margin, drawnParts(view, [positionAt(view, top - reach), positionAt(view, bottom + reach)]));
    }
    return parts.get(margin)!;
  }

  private shapesOf(marks: Mark[], margin: number): Attributes[] {
    if (marks.length === 0) return [];
    const { view } = this;
    const { scrollDOM, defaultLineHeight: row } = view;
    const screen = scrollDOM.getBoundingClientRect();
    const [x0, y0] = [screen.left - scrollDOM.scrollLeft, screen.top - scrollDOM.scrollTop + this.top];
    const parts = this.partsWithin(margin);

    const half = Math.round(0.29 * row);
    const paths = new Map<string, string>();
    const numbers: Attributes[] = [];
    for (const { span, className, look } of marks) {
      for (const box of boxesOf(view, parts, span)) {
        const [left, right, y] = [box.left - x0, box.right - x0, box.y - y0].map(Math.round);
        const edges: Edges = [left, y - half, right, y + half];
        if (typeof look !== 'number') paths.set(className, (paths.get(className) ?? '') + look(...edges));
        // Two digits must fit over one character, since the next may have a number too.
        else
          numbers.push({
            class: className,
            text: look,
            x: left + 1,
            y: y - half - 3,
            textLength: look > 9 ? 7.5 : 5.4,
            lengthAdjust: 'spacingAndGlyphs',
          });
      }
    }
    return [...numbers, ...[...paths].map(([className, d]) => ({ class: className, d }))];
  }
}

export const overlay = ViewPlugin.fromClass(Overlay);
