/** `npm run bench [throughput [WORD] | hard [WORD] | minimal [WORD] | scaling | reading | pipelines [WORD] | comparing FOLDER | advising FOLDER | mending FOLDER [SEED]]`. A word picks rows by name. */
import { advising } from './advising.ts';
import { type Case, HARD, MINIMAL, PLAIN } from './cases.ts';
import { comparing } from './comparing.ts';
import { mending } from './mending.ts';
import { pipelines } from './pipelines.ts';
import { reading } from './reading.ts';
import { scaling } from './scaling.ts';
import { throughput } from './throughput.ts';

const [only, word, seed] = process.argv.slice(2);
const wants = (part: string): boolean => only === undefined || only === part;
const picked = (cases: Case[]): Case[] => cases.filter(({ name }) => name.includes(word ?? ''));

if (only === 'comparing' || only === 'advising' || only === 'mending') {
  if (!word) throw new Error(`Name a folder of rules: npm run bench ${only} FOLDER`);
  ({ comparing, advising, mending })[only](word, seed);
} else if (!['throughput', 'hard', 'minimal', 'scaling', 'reading', 'pipelines'].some(wants)) {
  throw new Error(
    `There is no benchmark called ${only}. Choose throughput, hard, minimal, scaling, reading, pipelines, comparing, advising or mending.`,
  );
}
// It comes first, so that the peak of memory is its own.
if (wants('pipelines')) pipelines(word);
if (wants('throughput')) throughput(picked(PLAIN), word === undefined);
if (wants('hard')) throughput(picked(HARD), false);
if (wants('minimal')) throughput(picked(MINIMAL), false);
if (wants('scaling')) scaling();
if (wants('reading')) reading();
