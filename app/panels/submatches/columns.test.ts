import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { fitted, widen } from './columns.ts';

test.each([
  ['2024-05-01 请求过期，耗时三十秒', '2024…时三十秒'],
  ['2024-05-01 request expired', '2024-0…xpired'],
  ['请求过期', '请求过期'],
  ['ok\r', 'ok‹CR›'],
])('the cell of %j is cut at most once, to the width of its column', (line, shown) => {
  const [subject, span] = [Text.of([line]), [0, line.length]];
  const [width] = widen([], [[span, span]], subject);
  expect(fitted(subject, span, width)).toBe(shown);
});
