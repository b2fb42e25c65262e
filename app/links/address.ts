/** The address that a shared link starts with. */
export function urlOf(hash: string): string {
  return new URL(hash, location.href).href;
}
