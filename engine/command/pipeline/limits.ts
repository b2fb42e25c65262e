/** Where a run of a tool gives up. docs/limits.md lists them for users. */
export const RUN_LIMITS = {
  /** sed commands, and the characters that they go over, between one line of input and the next. */
  commands: 200_000,
  scanned: 50_000_000,
  /** sed's two spaces and its output may each hold this, and `growthPerCharacter` for each one read. */
  growth: 2_000_000,
  growthPerCharacter: 16,
  /** Steps of a `grep -P` pattern on one line. */
  perlSteps: 3_000_000,
  /** awk's loop turns and calls between one record and the next, and `turnsPerRecord` for each record read. */
  turns: 5_000_000,
  turnsPerRecord: 100,
  /** awk's calls within calls, its brackets within brackets, and the fields that it may add to a record. */
  calls: 1000,
  nesting: 100,
  fields: 100_000,
  /** Commands listed for one line. */
  steps: 200,
  /** Characters kept of the text that reaches a regex. */
  reached: 32_000_000,
} as const;

/** The work between two pauses, in characters. A line or a command counts as `OVERHEAD` more. */
export const SLICE = 40_000;
export const OVERHEAD = 100;
