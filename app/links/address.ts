/** The address that a shared link starts with: the public one if the build names it, and else the page's own. */
export function urlOf(hash: string): string {
  return new URL(hash, import.meta.env.LEFTMOST_SITE || location.href).href;
}
