export function classes(...names: (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

const GROUP_COLOURS = 6;

/** The class that sets `--group` to the group's colour. The whole match has the accent. */
export function groupClass(group: number): string {
  return `g${group === 0 ? 0 : ((group - 1) % GROUP_COLOURS) + 1}`;
}
