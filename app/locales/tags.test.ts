import { expect, test } from 'vitest';
import { bestLanguage, nameOfLanguage } from './tags.ts';

const OFFERED = ['en-GB', 'pt-BR', 'pt-PT', 'zh-Hans'];

test.each([
  [['zh-CN', 'en'], 'zh-Hans'],
  [['zh'], 'zh-Hans'],
  [['zh-SG'], 'zh-Hans'],
  [['zh-Hans-HK'], 'zh-Hans'],
  [['en-US', 'zh-CN'], 'en-GB'],
  [['de', 'zh-CN', 'en'], 'zh-Hans'],
  [['zh-TW'], 'en-GB'],
  [['zh-TW', 'zh'], 'zh-Hans'],
  [['pt-PT'], 'pt-PT'],
  [['pt'], 'pt-BR'],
  [['en-US@posix', 'zh'], 'zh-Hans'],
  [[], 'en-GB'],
])('a browser that prefers %j gets %s', (preferred, language) =>
  expect(bestLanguage(preferred, OFFERED)).toBe(language),
);

test('each language is named in itself', () => {
  expect(['en-GB', 'zh-Hans', 'de'].map(nameOfLanguage)).toEqual(['English', '简体中文', 'Deutsch']);
});
