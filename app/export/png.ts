/**
 * Paints one of our own SVG files on a canvas. The browser could draw the file as an image, but an image cannot use
 * the page's fonts, and the page's policy allows none that is made in the page.
 */

/** Pixels for each unit of the drawing, the best first. Below 1, the numbers of the states cannot be read. */
const SCALES = [3, 2, 1];
/** The largest canvas that every browser gives. Safari on a phone sets the area. */
const LARGEST = { side: 16_384, area: 4096 * 4096 };
const FONT = "'JetBrains Mono Variable', 'Lone marks', Menlo, Consolas, 'DejaVu Sans Mono', monospace";

/** The scales at which a drawing of this size fits on a canvas, the best first. */
export function scalesFor(width: number, height: number): number[] {
  return SCALES.filter((scale) => {
    const [across, down] = [Math.ceil(width * scale), Math.ceil(height * scale)];
    return Math.max(across, down) <= LARGEST.side && across * down <= LARGEST.area;
  });
}

/** An attribute of the element, or else of the file. */
const valueOf = (element: Element, name: string): string | null =>
  element.closest(`[${name}]`)?.getAttribute(name) ?? null;

const numbersOf = (element: Element, ...names: string[]): number[] =>
  names.map((name) => Number(element.getAttribute(name)));

function outlineOf(shape: Element): Path2D {
  const path = new Path2D(shape.getAttribute('d') ?? undefined);
  if (shape.localName === 'rect') {
    const [x, y, width, height, radius] = numbersOf(shape, 'x', 'y', 'width', 'height', 'rx');
    path.roundRect(x, y, width, height, radius);
  } else if (shape.localName === 'circle') {
    const [x, y, radius] = numbersOf(shape, 'cx', 'cy', 'r');
    path.arc(x, y, radius, 0, 2 * Math.PI);
  }
  return path;
}

function paintShape(pen: CanvasRenderingContext2D, shape: Element): void {
  const path = outlineOf(shape);
  const [fill, stroke] = [valueOf(shape, 'fill')!, valueOf(shape, 'stroke')];
  if (fill !== 'none') {
    pen.fillStyle = fill;
    pen.globalAlpha = Number(valueOf(shape, 'fill-opacity') ?? 1);
    pen.fill(path);
    pen.globalAlpha = 1;
  }
  if (!stroke) return;
  pen.strokeStyle = stroke;
  pen.setLineDash(valueOf(shape, 'stroke-dasharray')?.split(' ').map(Number) ?? []);
  pen.stroke(path);
}

/** Letter by letter, since a canvas has no way to keep the font from joining `->` into an arrow. */
function paintText(pen: CanvasRenderingContext2D, text: Element): void {
  pen.font = `${valueOf(text, 'font-size')}px ${FONT}`;
  pen.fillStyle = valueOf(text, 'fill')!;
  const letters = text.textContent!.match(/.\p{M}*/gsu) ?? [];
  const widths = letters.map((letter) => pen.measureText(letter).width);
  const [x, y] = numbersOf(text, 'x', 'y');
  const isCentred = valueOf(text, 'text-anchor') === 'middle';
  let left = isCentred ? x - widths.reduce((sum, width) => sum + width, 0) / 2 : x;
  letters.forEach((letter, i) => {
    pen.fillText(letter, left, y);
    left += widths[i];
  });
}

/** Null if the browser has no room for the canvas. */
async function paint(file: Element, scale: number): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = numbersOf(file, 'width', 'height').map((side) => Math.ceil(side * scale));
  const pen = canvas.getContext('2d');
  if (!pen) return null;
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  for (const shape of file.querySelectorAll('rect, circle, path, text'))
    (shape.localName === 'text' ? paintText : paintShape)(pen, shape);
  return new Promise((resolve) => canvas.toBlob(resolve, 'image/png'));
}

/** The file at the best scale that fits, or null if none does. */
export async function pngOf(svg: string): Promise<Blob | null> {
  const file = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  // Each script has a font file of its own. Without it, the text is drawn in another monospaced font.
  await document.fonts.load(`14px ${FONT}`, file.textContent!).catch(() => undefined);
  const [width, height] = numbersOf(file, 'width', 'height');
  for (const scale of scalesFor(width, height)) {
    const png = await paint(file, scale).catch(() => null);
    if (png) return png;
  }
  return null;
}
