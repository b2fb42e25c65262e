/** A replacement whose `\1` to `\9` follow their groups to the numbers in `groups`. Null if one would pass 9. */
export function renumbered(replacement: string, groups: readonly number[]): string | null {
  let isPast = false;
  const text = replacement.replace(/\\(.)/gs, (escape, char: string) => {
    const number = /[1-9]/.test(char) ? groups[Number(char)] : undefined;
    isPast ||= (number ?? 0) > 9;
    return number === undefined ? escape : `\\${number}`;
  });
  return isPast ? null : text;
}
