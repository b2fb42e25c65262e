import { expect, test } from 'vitest';
import { extract } from '../../engine/catalogue/extract.ts';
import { faultsOf } from '../../engine/catalogue/faults.ts';
import { readParts, translatedLanguages } from '../../engine/catalogue/files.ts';

test('Simplified Chinese is offered', () => {
  expect(translatedLanguages()).toContain('zh-Hans');
});

test.each(translatedLanguages())('%s has every text of the source, and no other', (language) => {
  expect(faultsOf(readParts(language), extract().texts), `Run: npm run messages -- ${language}`).toEqual([]);
});
