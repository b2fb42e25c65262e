/** Builds each folder of `app/locales/` into one file, which the page fetches when that language is wanted. */
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { WITHOUT_FILES, WITHOUT_SCRIPT } from './app/locales/pageTexts.ts';
import { readCatalogue, translatedLanguages } from './engine/catalogue/files.ts';
import { ENGLISH, type Message, word } from './engine/message.ts';

const ID = 'virtual:catalogues';

const nameOf = (language: string): string => `catalogue.${language}.json`;
const contentOf = (language: string): string => JSON.stringify(readCatalogue(language).texts);

/** No code runs to choose a language, so the message is there in each. */
function inEveryLanguage(message: Message): HtmlTagDescriptor[] {
  return [ENGLISH, ...translatedLanguages().map(readCatalogue)].map((catalogue) => ({
    tag: 'p',
    attrs: { lang: catalogue.language },
    children: word(message, catalogue)
      .replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`)
      .replace(/`(.+?)`/g, '<code>$1</code>'),
  }));
}

export function catalogues(): Plugin {
  return {
    name: 'catalogues',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load(id) {
      if (id !== `\0${ID}`) return null;
      const addressOf = (language: string): string =>
        this.environment.mode === 'dev'
          ? `'/${nameOf(language)}'`
          : `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: nameOf(language), source: contentOf(language) })}`;
      return `export default {${translatedLanguages().map((language) => `'${language}': ${addressOf(language)}`)}}`;
    },
    configureServer({ middlewares }) {
      for (const language of translatedLanguages())
        middlewares.use(`/${nameOf(language)}`, (_request, response) => response.end(contentOf(language)));
    },
    transformIndexHtml: () => [
      {
        tag: 'div',
        attrs: { class: 'without-files' },
        children: inEveryLanguage(WITHOUT_FILES),
        injectTo: 'body',
      },
      { tag: 'noscript', children: inEveryLanguage(WITHOUT_SCRIPT), injectTo: 'body' },
    ],
  };
}
