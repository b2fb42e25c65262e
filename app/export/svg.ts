/** Standalone SVG files, on white, whatever the page's theme. */

const GROUP_COLOURS = ['#0b62a8', '#b3450a', '#00725a', '#a23b7c', '#7d6000', '#4d5b6b'];

export function groupColour(group: number): string {
  return GROUP_COLOURS[(group - 1) % GROUP_COLOURS.length];
}

function escapeXml(text: string): string {
  return text.replace(/[<>&"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** `text` must be free of control characters, which XML has no way to write. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  text = '',
): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${escapeXml(String(value))}"`],
  );
  return `<${name}${pairs.join('')}>${escapeXml(text)}</${name}>`;
}

export function svgFile(width: number, height: number, title: string, elements: string[]): string {
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve" font-family="'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#1c1e24">`;
  return [
    root,
    element('title', {}, title),
    element('rect', { width, height, fill: '#fff' }),
    ...elements,
    '</svg>\n',
  ].join('\n');
}
