/** Whole pipelines on a 10 MB access log, side by side with the real tools of this machine. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from '../command/index.ts';
import { accessLog } from './corpus.ts';
import { cpuNow, median, printTable } from './report.ts';

const PIPELINES: Record<string, string> = {
  'grep, cut, sort': String.raw`grep -E '" (404|500) ' | cut -d' ' -f7 | sort | uniq -c | sort -rn | head`,
  'grep -o, sort': String.raw`grep -oE '^([0-9]{1,3}\.){3}[0-9]{1,3}' | sort -u | wc -l`,
  'grep, sed': String.raw`grep -v ' 304 ' | sed -E 's/^([0-9.]+) .*"([A-Z]+) ([^ ]+) .*/\2 \3 \1/' | tail -n 5`,
  'awk, sort': String.raw`awk '$9 ~ /^[45]/ { print $1, $7 }' | sort | uniq -c | sort -k1,1nr -k2 | head`,
  'awk sums': String.raw`awk '{ sub(/\?.*/, "", $7); n[$7]++; b[$7] += $10 } END { for (p in n) print n[p], b[p], p }' | sort -rn | head`,
};
const ROUNDS = 5;

interface Timed {
  output: string;
  ms: number;
}

/** The time is that of all the pipeline's processes together, as bash's `time` gives it. */
function real(line: string, file: string): Timed {
  const script = `TIMEFORMAT='%3U %3S'; time { ${line.replaceAll('awk ', 'gawk ')}; } < "$0"`;
  const env = { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' };
  const { stdout, stderr } = spawnSync('bash', ['--norc', '-c', script, file], { encoding: 'utf8', env });
  const [user, system] = stderr.trim().split(' ').map(Number);
  if (Number.isNaN(user + system)) throw new Error(`The real tools failed: ${stderr}`);
  return { output: stdout, ms: (user + system) * 1000 };
}

function ours(line: string, log: string): Timed {
  const start = cpuNow();
  const result = runCommand(line, log, 'gnu');
  return { output: 'output' in result ? result.output : JSON.stringify(result), ms: cpuNow() - start };
}

export function pipelines(word = ''): void {
  // Decoding it anew gives one flat string, as reading a file does.
  const log = Buffer.from(accessLog(10_000_000)).toString();
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  const file = join(folder, 'access.log');
  writeFileSync(file, log);
  try {
    const chosen = Object.entries(PIPELINES).filter(([name]) => name.includes(word));
    const rows = chosen.map(([name, line]): [string, number, number, number] => {
      const rounds = Array.from({ length: ROUNDS }, () => [ours(line, log), real(line, file)]);
      if (rounds.some(([a, b]) => a.output !== b.output)) throw new Error(`The outputs differ for ${name}.`);
      const [own, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side].ms)));
      return [name, own, theirs, own / theirs];
    });
    const mean = Math.exp(rows.reduce((sum, row) => sum + Math.log(row[3]), 0) / rows.length);
    printTable(
      ['pipeline', 'Leftmost ms', 'GNU ms', 'time ÷ GNU'],
      [...rows, ['geometric mean', '', '', mean]],
    );
    console.log(`This process peaked at ${Math.round(process.resourceUsage().maxRSS / 1024)} MB resident.\n`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
