/** What is wrong with a translation. The tests fail on each of these. */
import type { Texts } from './files.ts';

const slotsOf = (text: string): string[] => [...new Set(text.replaceAll('{{', '').match(/\{\d+\}/g))].sort();

/** Code is the same in every language. The page splits a message at the same places. */
const codeOf = (text: string): string[] => [...new Set(text.match(/`.+?`(?!`)/gs))].sort();

/** Why `translation` cannot stand for `english`, if it cannot. */
export function faultOf(english: string, translation: Texts[string] | undefined): string | undefined {
  const forms = typeof translation === 'object' ? Object.values(translation) : [translation];
  if (typeof translation === 'object' && !translation.other) return 'The plural form "other" is missing';
  for (const form of forms) {
    if (!form?.trim()) return 'The translation is missing';
    if (slotsOf(form).join() !== slotsOf(english).join()) return 'The slots differ';
    if (codeOf(form).join() !== codeOf(english).join()) return 'The code in backquotes differs';
  }
  return undefined;
}

/** `parts` are the files of one language, and `english` the texts of the source. */
export function faultsOf(parts: Record<string, Texts>, english: Texts): string[] {
  const faults: string[] = [];
  const seen = new Set<string>();
  for (const [file, texts] of Object.entries(parts))
    for (const [text, translation] of Object.entries(texts)) {
      const fault = seen.has(text)
        ? 'Another file has this text too'
        : Object.hasOwn(english, text)
          ? faultOf(text, translation)
          : 'The source no longer has this text';
      if (fault) faults.push(`${file}: ${fault}: ${text}`);
      seen.add(text);
    }
  for (const text of Object.keys(english)) if (!seen.has(text)) faults.push(`No file has this text: ${text}`);
  return faults;
}
