import type { Span } from '../span.ts';

/** Replaces `span` of a pattern with `text`. */
export interface Edit {
  span: Span;
  text: string;
}

/** Of two edits that overlap, only the earlier is made. */
export function applyEdits(pattern: string, edits: readonly Edit[]): string {
  let result = '';
  let at = 0;
  for (const { span, text } of edits.toSorted((a, b) => a.span[0] - b.span[0])) {
    if (span[0] < at) continue;
    result += pattern.slice(at, span[0]) + text;
    at = span[1];
  }
  return result + pattern.slice(at);
}
