import { afterEach, expect, test } from 'vitest';
import { ENGLISH, msg } from '../../../engine/message.ts';
import { useCatalogue } from '../../locales/words.ts';
import { mentions, wordsOf } from './search.ts';

afterEach(() => useCatalogue.setState(ENGLISH));

test('a text is found by its translation, and by its English', () => {
  const texts = [msg`Back reference`, '\\1'];
  const found = () => ['引用', 'BACK', '\\1', 'group'].filter((wanted) => mentions(texts, wanted));
  expect(found()).toEqual(['BACK', '\\1']);
  useCatalogue.setState({ language: 'zh-Hans', texts: { 'Back reference': '反向引用' } });
  expect(found()).toEqual(['引用', 'BACK', '\\1']);
});

test('any space divides words', () => {
  expect(wordsOf(' sed\u3000替换  g')).toEqual(['sed', '替换', 'g']);
});
