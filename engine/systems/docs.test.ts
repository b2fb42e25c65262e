import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { supportOf } from '../syntax/features.ts';
import { settingsFor } from './tools.ts';

/** The features in the table of docs/systems.md, in its order. */
const FEATURES = `wordClass digitClass wordEdge bsdWordEdge controlEscape listControl hexEscape basicSign
  extendedBackref openBound loneBrace emptyBranch lazy collating`.split(/\s+/);
const WORDS = { has: 'yes', lacks: 'plain', refuses: 'rejected', minimal: 'lazy' };

test('the table in docs/systems.md is that of the parser', () => {
  const page = readFileSync(new URL('../../docs/systems.md', import.meta.url), 'utf8');
  const rows = /^\| Construct.*?\n\n/ms.exec(page)[0].trim().split('\n').slice(2);
  const flavours = ['gnu', 'macos', 'alpine'].flatMap((system) =>
    ['grep', 'sed'].map((tool) => settingsFor(tool, system).flavour),
  );
  expect(rows.map((row) => row.split(/ *\| */).slice(-7, -1))).toEqual(
    FEATURES.map((feature) => flavours.map((flavour) => WORDS[supportOf(feature, flavour)])),
  );
});
