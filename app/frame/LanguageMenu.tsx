import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOfLanguage } from '../locales/tags.ts';
import { t, useCatalogue } from '../locales/words.ts';
import { chooseLanguage, LANGUAGES } from './language.ts';

export function LanguageMenu(): ReactNode {
  const current = useCatalogue(({ language }) => language);
  return (
    <span className="language-menu" title={t`Language`}>
      <Languages size={16} aria-hidden />
      <select
        aria-label={t`Language`}
        value={current}
        onChange={({ target }) => void chooseLanguage(target.value)}
      >
        {LANGUAGES.map((language) => (
          <option key={language} value={language} lang={language}>
            {nameOfLanguage(language)}
          </option>
        ))}
      </select>
    </span>
  );
}
