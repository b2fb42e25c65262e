/** The HTML that embeds a link in another page. */

const ENTITIES: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
const escapeHtml = (text: string): string => text.replace(/[&"<>]/g, (char) => ENTITIES[char]);

/** What the frame holds. */
export interface FrameContents {
  title: string;
  note: string;
  /** The pattern or the command. */
  source: string;
  /** The rows under the editor: the options, and the stages of a command. */
  bars: number;
  /** The panes apart from the graph. */
  panes: number;
  hasGraph: boolean;
}

/** In pixels. A frame of the usual width has two panes in a row, and a narrow one has one. */
const USUAL = { width: 700, panesInRow: 2, row: 200 };
const NARROW = { width: 320, panesInRow: 1, row: 180 };
const NARROW_BELOW = 640;

function rowsOf(text: string, width: number, letterWidth: number, most: number): number {
  const rowsOfLine = (line: string): number => Math.ceil((line.length * letterWidth) / (width - 48)) || 1;
  const lines = text.split('\n', most);
  return text === ''
    ? 0
    : Math.min(
        most,
        lines.map(rowsOfLine).reduce((sum, rows) => sum + rows),
      );
}

/** An estimate from the sizes in embed/embedded.css. The panes take up what it misses. */
function heightOf(contents: FrameContents, { width, panesInRow, row }: typeof USUAL): number {
  const { title, note, source, bars, panes, hasGraph } = contents;
  const heading = 23 * rowsOf(title, width, 8, 2) + 20 * rowsOf(note, width, 6.5, 6);
  const editor = 22 + 24 * Math.max(1, rowsOf(source, width, 10, 8)) + 36 * bars;
  const rows = Math.ceil(panes / panesInRow) + (hasGraph ? 1.15 : 0);
  return Math.ceil((heading + editor + row * rows + 70) / 10) * 10;
}

/** The height that fits in a frame of this width. */
export const heightIn = (width: number, contents: FrameContents): number =>
  heightOf(contents, width < NARROW_BELOW ? NARROW : USUAL);

/**
 * `name` is for screen readers. The frame has the height that a narrow one needs, which still works where a site
 * strips styles. Its style makes it lower where the element around it is wide.
 */
export function iframeCode(url: string, name: string, contents: FrameContents): string {
  const [ifWide, height] = [heightOf(contents, USUAL), heightOf(contents, NARROW)];
  const lower = `max-height: max(${ifWide}px, (${NARROW_BELOW}px - 100cqw) * 999)`;
  const attributes = {
    src: url,
    title: name.replace(/\s+/g, ' '),
    width: '100%',
    height,
    loading: 'lazy',
    allow: 'clipboard-write',
    style: `box-sizing: border-box; border: 1px solid #8886; border-radius: 8px; ${lower}`,
  };
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${escapeHtml(String(value))}"`);
  return `<div style="container-type: inline-size; width: 100%"><iframe ${pairs.join(' ')}></iframe></div>`;
}
