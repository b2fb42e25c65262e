/**
 * `npm run -s messages` prints the text of every message. `npm run messages -- zh-Hans` brings that language's files
 * up to date with the source, and lists what is left to do. docs/languages.md has the steps.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { extract, extractParts } from './extract.ts';
import { faultsOf } from './faults.ts';
import { folderOf, readCatalogue, readParts, type Texts } from './files.ts';

/** A translation whose English has gone is often the start of the new one, so it is kept here until it is deleted. */
const STALE = 'stale.json';

function update(language: string): void {
  const folder = folderOf(language);
  const { texts: known } = readCatalogue(language);
  const { texts: english } = extract();
  const parts: Record<string, Texts> = {};
  for (const [part, texts] of Object.entries(extractParts()))
    parts[`${part}.json`] = Object.fromEntries(
      Object.keys(texts).map((text) => [text, Object.hasOwn(known, text) ? known[text] : '']),
    );
  const stale = Object.entries(known).filter(([text]) => !Object.hasOwn(english, text));
  if (stale.length > 0) parts[STALE] = Object.fromEntries(stale);

  mkdirSync(folder, { recursive: true });
  for (const [name, texts] of Object.entries(parts))
    writeFileSync(new URL(name, folder), `${JSON.stringify(texts, null, 2)}\n`);
  for (const name of Object.keys(readParts(language))) if (!parts[name]) rmSync(new URL(name, folder));

  const faults = faultsOf(parts, english);
  console.log([...faults, `${Object.keys(english).length} texts, ${faults.length} to do.`].join('\n'));
}

function canonical(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    console.error(`"${tag}" is not a language tag. Give one such as "de" or "zh-Hans".`);
    return process.exit(2);
  }
}

const [tag] = process.argv.slice(2);
if (tag) update(canonical(tag));
else console.log(JSON.stringify(extract(), null, 2));
