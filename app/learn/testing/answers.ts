/** A list of commands, one on each line. A backslash is itself. */
export const answers = (text) => text.raw[0].trim().split(/\n\s*/);
