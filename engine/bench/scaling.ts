/** Time and memory at 1 MB and 10 MB, on patterns that are hard for other engines. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compile } from '../index.ts';
import { coinFlips } from './corpus.ts';
import { cpuNow, cpuTimes, printTable } from './report.ts';

const letters = (length: number): string => Buffer.alloc(length, 'a').toString('latin1');

const CASES: [pattern: string, subject: (length: number) => string, withHistory?: boolean][] = [
  ['a|a.*b', letters],
  ['(a+a+)+b', letters],
  ['(a+a+)+b', (length) => `${letters(length)}b`],
  ['(a|aa)*', letters, true],
  ['(a{1,255}){1,255}', letters],
  ['[ab]*a[ab]{20}', coinFlips],
  ['a.*?a|a.*b', letters],
  ['a.*?a.*?b', letters],
  ['(a|aa)*?$', letters],
  ['(a*?)*$', letters],
];

/** A search that takes longer than this is timed only once. */
const SLOW_MS = 500;

/** Runs in a process of its own, so that its peak memory belongs to one case. */
function measure(index: number, length: number): void {
  const [pattern, makeSubject, withHistory] = CASES[index];
  const subject = makeSubject(length);
  const regex = compile(pattern, { dialect: /[*+]\?/.test(pattern) ? 'posix2024' : 'posix' });
  let spans = 0;
  const search = (): void => {
    spans = 0;
    for (const match of regex.matchAll(subject))
      spans += match.groups.length + (withHistory ? match.history(1).length : 0);
  };
  const start = cpuNow();
  search();
  const first = cpuNow() - start;
  // Later searches would add the garbage of earlier ones.
  const peak = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify([first > SLOW_MS ? first : cpuTimes([search])[0], peak, spans]));
}

const self = fileURLToPath(import.meta.url);

export function scaling(): void {
  const rows = CASES.map(([pattern], index) => {
    const [small, large] = [1e6, 1e7].map((length): number[] =>
      JSON.parse(
        String(execFileSync(process.execPath, [...process.execArgv, self, `${index}`, `${length}`])),
      ),
    );
    return [`\`${pattern}\``, String(small[2]), small[0], large[0], large[0] / small[0], small[1], large[1]];
  });
  printTable(
    ['pattern', 'spans read, 1 MB', '1 MB ms', '10 MB ms', 'ratio', '1 MB peak MB', '10 MB peak MB'],
    rows,
  );
}

if (process.argv[1] === self) measure(Number(process.argv[2]), Number(process.argv[3]));
