/** The width of a text in a monospaced font. Characters from U+2E80 up, which are East Asian or emoji, are about twice as wide. */
export function columnsOf(text: string): number {
  return text.replace(/[\u2e80-\u{10ffff}]/gu, '..').length;
}
