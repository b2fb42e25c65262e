import { sameSpan } from '../../engine/span.ts';
import type { SelectedMatch } from '../worker/protocol.ts';

export function differsFromPerl({ groups, perl }: SelectedMatch): boolean {
  return perl === null || (perl !== undefined && groups.some((span, group) => !sameSpan(span, perl[group])));
}
