import { expect, test } from './support/playground.ts';

const LOG = `10.0.0.1 GET /api/users 200 512
10.0.0.2 GET /home 500 90
10.0.0.1 POST /api/login?next=1 503 17
5.5.5.5 GET /api/users 404 0
`;

test('a regex of awk is tried on its field @quick', async ({ app, page }) => {
  await app.open({ c: `awk '$4 ~ /^5/ { print $3 }'`, s: LOG });
  await expect(page.getByRole('region', { name: 'Output' }).locator('[data-origin]')).toHaveText([
    '/home',
    '/api/login?next=1',
  ]);
  await expect(app.status).toHaveText('2 matches');
});

test('Steps shows the fields of a record, the rules that fire, and what they change', async ({
  app,
  page,
}) => {
  const program = String.raw`$2 == "GET" { next } { sub(/\?.*/, "", $3); n[$3]++; sum += $5 } $4 ~ /^5/ { print $1, $3 }`;
  await app.open({ c: `awk '${program}' | sort`, s: LOG });
  const output = page.getByRole('region', { name: 'Output' });
  await output.getByRole('radio', { name: 'Steps' }).check();
  await expect(output.locator('.pager')).toHaveText('Line 3');
  await expect(output.getByRole('list', { name: 'Fields' }).getByRole('listitem')).toHaveText([
    '$1 10.0.0.1',
    '$2 POST',
    '$3 /api/login?next=1',
    '$4 503',
    '$5 17',
  ]);
  await expect(output.getByRole('row', { name: /GET/ })).toContainText('does not run');
  await expect(output).toContainText('n["/api/login"] = 1');
  await app.button('Previous line').click();
  await expect(output).toContainText('next skips the other rules');
});

test('mawk gets a row where it would differ', async ({ app, page }) => {
  await app.open({ c: `awk '$4 ~ /^[0-9]{3}$/ { n[$1]++ } END { for (k in n) print k, n[k] }'`, s: LOG });
  await expect(app.advice).toContainText('reads {3} as plain text');
  await expect(page.getByRole('region', { name: 'Output' })).toContainText('is unspecified');
  await expect(await app.problems()).toContainText('mawk differs');
});
