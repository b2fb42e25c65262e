/** The log that several lessons work on. */
import { r, some } from './writing.ts';

export const ACCESS_LOG = [
  '192.0.2.7 GET /index.html 200 512',
  '192.0.2.44 POST /login 500 87',
  '198.51.100.3 GET /img/404.png 200 503',
  '203.0.113.9 GET /old 404 0',
  '192.0.2.7 GET /api/v2 503 1290',
];

const BYTE = '([0-9]|[1-9][0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5])';

const FIELDS = [
  r`${BYTE}(\.${BYTE}){3}`,
  '(GET|POST|PUT|HEAD|DELETE)',
  '/[A-Za-z0-9/._?=&%:-]*',
  '[1-5][0-9][0-9]',
  '(0|[1-9][0-9]{0,6})',
];

export const ANY_LOG = { lines: some(FIELDS.join(' ')) };
