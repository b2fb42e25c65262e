/** Compares real rules with each other and with edited copies. `folder` holds files of EREs, one a line. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Program } from '../automata/program.ts';
import { resolveOptions } from '../options.ts';
import { compare } from '../reason/compare.ts';
import { finish } from '../reason/task.ts';
import { parse } from '../syntax/parse.ts';
import { cpuNow } from './report.ts';

export const SETTINGS = { ...resolveOptions({ dialect: 'gnu' }), lines: true };

/** What each rule is compared with. A rule that an edit leaves alone or breaks is skipped. */
const PARTNERS: Record<string, (rule: string, next: string) => string> = {
  'the next rule': (_, next) => next,
  'a copy with a space in a group': (rule) => rule.replace(/ (?=[a-z]+ )/, '( )'),
  'a copy with its last + made *': (rule) => rule.replace(/\+(?=[^+]*$)/, '*'),
  'a copy without its anchors': (rule) => rule.replace(/^\^|\$$/g, ''),
};

export function rulesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8').split('\n'))
    .filter((line) => line.trim() && !line.startsWith('#'));
}

export function comparing(folder: string): void {
  const rules = rulesIn(folder);
  const rows = Object.entries(PARTNERS).map(([against, partnerOf]) => {
    const times: number[] = [];
    const counts = { proved: 0, backrefs: 0, cap: 0 };
    rules.forEach((rule, i) => {
      const partner = partnerOf(rule, rules[(i + 1) % rules.length]);
      const pair = [rule, partner].map((pattern) => parse(pattern, SETTINGS));
      if (partner === rule || pair.some(({ faults }) => faults.length > 0)) return;
      const [first, second] = pair.map((parsed) => new Program(parsed, SETTINGS));
      const start = cpuNow();
      const { onlyFirst, onlySecond } = finish(compare(first, second));
      times.push(cpuNow() - start);
      counts[onlyFirst.doubt ?? onlySecond.doubt ?? 'proved']++;
    });
    times.sort((a, b) => a - b);
    const at = (share: number): number => Math.round(times[Math.floor((times.length - 1) * share)]);
    return {
      against,
      pairs: times.length,
      ...counts,
      'median ms': at(0.5),
      '99% ms': at(0.99),
      'worst ms': at(1),
    };
  });
  console.table(rows);
}
