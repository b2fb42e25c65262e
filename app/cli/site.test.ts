import { expect, test } from 'vitest';
import { publicSite } from './site.ts';

test.each([
  [undefined, ''],
  ['', ''],
  ['https://example.org', 'https://example.org/'],
  ['HTTPS://Example.org/tools/leftmost', 'https://example.org/tools/leftmost/'],
  ['http://example.org:8080/v1.2', 'http://example.org:8080/v1.2/'],
  ['https://example.org/leftmost/index.html', 'https://example.org/leftmost/index.html'],
])('the setting %j gives the address %j', (value, address) => {
  expect(publicSite(value)).toBe(address);
});

test.each([
  ['example.org/leftmost/', 'must begin with https://'],
  ['/leftmost/', 'must begin with https://'],
  ['ftp://example.org/', 'must begin with https://'],
  ['https://', 'host or port'],
  ['https://a.org,b.org/', 'host or port'],
  ['https://example.org:99999/', 'host or port'],
  ['https://example.org/my tools/', 'not contain a space'],
  ['https://example.org/#v=1', 'before any ? or #'],
  ['https://example.org/?a', 'before any ? or #'],
  ['https://me:word@example.org/', 'not contain a user name or password'],
])('the setting %j is refused', (value, reason) => {
  expect(() => publicSite(value)).toThrow('LEFTMOST_SITE');
  expect(() => publicSite(value)).toThrow(reason);
});
