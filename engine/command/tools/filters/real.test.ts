/** Generated calls of the filters, beside the real tools. FILTER_CALLS asks for more, as docs/filters.md says. */
import { expect, test } from 'vitest';
import { hasCommands, hasGnuTools } from '../../../testing/system.ts';
import { besideRealFilters, FILTER_NAMES, filterCalls } from '../../testing/filterCalls.ts';

const { FILTER_CALLS = '60', FILTER_SEED = '1', MACOS_TOOLS, ALPINE_TOOLS } = process.env;
const systems = [
  hasGnuTools && hasCommands('column', 'rev', 'xargs') && 'gnu',
  MACOS_TOOLS && 'macos',
  ALPINE_TOOLS && 'alpine',
].filter(Boolean);

test.skipIf(systems.length === 0).each(FILTER_NAMES)('%s does what the real one does', (name) => {
  const cases = filterCalls(name, Number(FILTER_CALLS), Number(FILTER_SEED));
  for (const system of systems) {
    const { known, wrong } = besideRealFilters(cases, system);
    expect(wrong, system).toEqual([]);
    expect(known.length).toBeGreaterThan(cases.length / 2);
  }
});
