export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Milliseconds per call: the median of at least five calls, over at least 400 ms. */
export function medianTime(run: () => unknown): number {
  const times: number[] = [];
  for (const began = performance.now(); times.length < 5 || performance.now() - began < 400;) {
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Prints Markdown, ready for docs/performance.md. */
export function printTable(head: string[], rows: (string | number)[][]): void {
  const format = (cell: string | number): string =>
    typeof cell === 'string' ? cell.replaceAll('|', '\\|') : cell.toFixed(cell < 10 ? 2 : cell < 100 ? 1 : 0);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.map(format).join(' | ')} |`);
  console.log();
}
