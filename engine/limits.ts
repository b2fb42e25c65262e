/** Every limit of the engine. Past one, it throws `ESPACE`. docs/limits.md lists them for users. */
export const LIMITS = {
  patternLength: 100_000,
  /** Groups and stacked repetitions inside each other. Every stage recurses over the tree. */
  nesting: 256,
  /** NFA states, with bounds unrolled. */
  states: 500_000,
  /** Back-reference search has a store of steps, which refills as the search moves through the subject. */
  backrefSteps: 3_000_000,
  backrefStepsPerCharacter: 2_000,
  /** A DFA step that is not cached may find this many NFA edges for free. */
  edgesPerStep: 4_000,
  /** Each larger step adds its extra edges to a debt, and each smaller step pays some off. This limits the debt. */
  excessEdges: 5_000_000,
  /** NFA edges that one backward pass may hold in memory. */
  liveEdges: 16_000_000,
  /** NFA states times characters, in one pass that ranks the ways to match a pattern with minimal repetitions. */
  rankedSteps: 400_000_000,
} as const;

/** 32-bit cells in each DFA cache. A full cache is flushed, which costs time and never fails. */
export const DFA_CACHE_CELLS = 4_000_000;

/** NFA states that a search for a line may visit. Past this, the answer is tried on samples and not proved. */
export const PROOF_STEPS = 5_000_000;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
