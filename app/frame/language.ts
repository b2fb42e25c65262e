/** Chooses the page's language, and loads its catalogue. English is in the code, and needs none. */
import CATALOGUES from 'virtual:catalogues';
import { ENGLISH, msg } from '../../engine/message.ts';
import { dismiss, report, retry } from '../notices.ts';
import { readStored, writeStored } from '../storage/localStorage.ts';
import { bestLanguage, nameOfLanguage } from '../locales/tags.ts';
import { useCatalogue } from '../locales/words.ts';

export const LANGUAGES = [ENGLISH.language, ...Object.keys(CATALOGUES)];

/** The address of a language's catalogue. English has none. */
export const addressOf = (language: string): string | undefined => CATALOGUES[language];

const ofBrowser = (): string => bestLanguage(navigator.languages, LANGUAGES);

/** The last one that was asked for. An answer for an earlier one is dropped. */
let wanted = ENGLISH.language;

async function fetchTexts(address: string): Promise<typeof ENGLISH.texts> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

/** If the catalogue does not come, the page keeps the language that it has. */
async function show(language: string): Promise<void> {
  wanted = language;
  dismiss('language');
  const address = addressOf(language);
  const texts = address ? await fetchTexts(address).catch(() => null) : ENGLISH.texts;
  if (wanted !== language) return;
  if (!texts) {
    const message = msg`The translation into ${nameOfLanguage(language)} could not be loaded. Check your connection.`;
    return report(
      'language',
      'problem',
      message,
      retry(() => show(language)),
    );
  }
  document.documentElement.lang = address ? language : 'en';
  useCatalogue.setState({ language, texts });
}

/** Without a stored choice, the browser decides. A link never does. */
export function startLanguage(): Promise<void> {
  const stored = readStored('language');
  return show(LANGUAGES.find((language) => language === stored) ?? ofBrowser());
}

/** Choosing what the browser already prefers goes back to following it. */
export function chooseLanguage(language: string): Promise<void> {
  writeStored('language', language === ofBrowser() ? null : language);
  return show(language);
}
