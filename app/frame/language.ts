/** Chooses the page's language, and loads its catalogue. English is in the code, and needs none. */
import CATALOGUES from 'virtual:catalogues';
import { ENGLISH, msg } from '../../engine/message.ts';
import { IS_EMBEDDED } from '../links/embedded.ts';
import { dismiss, report, retry } from '../notices.ts';
import { readStored, writeStored } from '../storage/localStorage.ts';
import { bestLanguage, nameOfLanguage } from '../locales/tags.ts';
import { useCatalogue } from '../locales/words.ts';
import { loadTexts } from './catalogueCache.ts';

export const LANGUAGES = [ENGLISH.language, ...Object.keys(CATALOGUES)];

/** The dev server's addresses have no hash, and an embedded view stores nothing. */
const MAY_STORE = import.meta.env.PROD && !IS_EMBEDDED;

const ofBrowser = (): string => bestLanguage(navigator.languages, LANGUAGES);

/** The last one that was asked for. An answer for an earlier one is dropped. */
let wanted = ENGLISH.language;

/** If the catalogue does not come, the page keeps the language that it has. */
async function show(language: string): Promise<void> {
  wanted = language;
  dismiss('language');
  const address = CATALOGUES[language];
  const texts = address ? await loadTexts(address, MAY_STORE).catch(() => null) : ENGLISH.texts;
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
