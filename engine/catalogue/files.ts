/** Reads the translations. A language is a folder of `app/locales/`, with a JSON file for each part of the source. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Catalogue } from '../message.ts';

export type Texts = Catalogue['texts'];

const LOCALES = new URL('../../app/locales/', import.meta.url);

export const folderOf = (language: string): URL => new URL(`${language}/`, LOCALES);

export function translatedLanguages(): string[] {
  return readdirSync(LOCALES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

/** The texts of each file, by the file's name. */
export function readParts(language: string): Record<string, Texts> {
  const folder = folderOf(language);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  const read = (name: string): Texts => {
    try {
      return JSON.parse(readFileSync(new URL(name, folder), 'utf8'));
    } catch (error) {
      throw new Error(`${language}/${name}: ${(error as Error).message}`, { cause: error });
    }
  };
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

/** A text whose translation is still empty is left out, so it shows in English. */
export function readCatalogue(language: string): Catalogue {
  const entries = Object.values(readParts(language)).flatMap((texts) => Object.entries(texts));
  return { language, texts: Object.fromEntries(entries.filter(([, translation]) => translation)) };
}
