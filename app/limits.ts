/** The playground's limits, beyond those of the engine. docs/limits.md lists them for users. */
export const APP_LIMITS = {
  /** Characters in the subject, and bytes in a file. */
  subject: 32_000_000,
  /** Characters of a subject, or of the edits to one, that a draft holds. More go to IndexedDB. */
  subjectInDraft: 50_000,
  subjectWithoutDatabase: 1_000_000,
  /** Characters that can be typed. A longer one from a link is kept whole. */
  title: 100,
  note: 500,
  linkedSubject: 500_000,
  linkLength: 200_000,
  inflatedLinkBytes: 4_000_000,
  /** In the file that My work exports and imports. */
  backupBytes: 400_000_000,
  /** What an exercise that a user has made can show. */
  exerciseLines: 200,
  exerciseLineLength: 1_000,
  /** Operators in a pattern that is coloured. More would slow down typing. */
  colouredTokens: 2_000,
  /** Nodes in a tree that is drawn. */
  treeNodes: 3_000,
  graphEdges: 600,
  exportedEdges: 5_000,
  /** Stretches of neighbouring lines that a filtered subject shows at a time. */
  filteredStretches: 2_000,
  listedGroups: 100,
  /** No more can be added. Work that comes with more keeps them all, and the rest are not checked. */
  testLines: 5_000,
  /** Characters of a match that its path and its iterations are traced over. */
  tracedMatch: 20_000,
  /** Characters in a line without a match whose causes are marked at each keystroke, even while Why is closed. */
  tracedLine: 5_000,
  /** Lines without a match that are sorted by their cause. */
  sortedLines: 2_000,
  outputPreview: 20_000,
  output: 100_000_000,
  exportedMatches: 200_000,
  /** Different values in a column of matches. */
  countedValues: 1_000_000,
  listedValues: 100,
} as const;
