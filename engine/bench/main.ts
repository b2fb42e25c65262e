/** `npm run bench [throughput | scaling]` */
import { scaling } from './scaling.ts';
import { throughput } from './throughput.ts';

const [only] = process.argv.slice(2);
if (only !== 'scaling') throughput();
if (only !== 'throughput') scaling();
