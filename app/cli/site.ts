/** The build setting that names the public address. Both builds read it: the page's, and the command's. */
const SITE_SETTING = 'LEFTMOST_SITE';

function faultOf(value: string): string | null {
  if (!/^https?:\/\//i.test(value)) return 'It must begin with https:// or http://.';
  if (/\s/.test(value)) return 'It must not contain a space.';
  if (!URL.canParse(value) || !/^[\w.:[\]-]+$/.test(new URL(value).host))
    return 'Its host or port is not valid.';
  if (/[?#]/.test(value)) return 'It must end before any ? or #.';
  const { username, password } = new URL(value);
  return username || password
    ? 'It must not contain a user name or password, because every link would show them.'
    : null;
}

/** The address of the page, or the empty string if none is set. A folder gets its final slash. */
export function publicSite(value = ''): string {
  if (value === '') return '';
  const fault = faultOf(value);
  if (fault)
    throw new Error(
      `${SITE_SETTING} is not an address that links can use. ${fault} An example is https://example.org/leftmost/`,
    );
  const { href, pathname } = new URL(value);
  return /(\/|\.html?)$/.test(pathname) ? href : `${href}/`;
}

/** A bad value throws, and so fails the build. */
export const siteOfBuild = (): string => publicSite(process.env[SITE_SETTING]);

/** For Vite's `define`. */
export const siteDefinition = (): Record<string, string> => ({
  [`import.meta.env.${SITE_SETTING}`]: JSON.stringify(siteOfBuild()),
});
