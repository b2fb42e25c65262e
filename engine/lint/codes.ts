/**
 * The code of every problem. The API gives them out, so none is ever renamed, and docs/advice.md lists them.
 * promises.test.ts must say, for each, what its fixes promise.
 */
// prettier-ignore
export const LINT_CODES = [
  // Another language
  'bare-class', 'bracket-backslash', 'bracket-escape', 'dollar-reference', 'ere-backref', 'foreign-anchor',
  'gnu-operator', 'inline-flags', 'lazy-repetition', 'listed-backslash', 'lookaround', 'lua-syntax',
  'needless-backslash', 'odd-range', 'other-syntax', 'perl-escape', 'perl-group', 'perl-quote', 'perl-reference',
  'shell-glob', 'sql-like', 'stray-backslash', 'stray-slash', 'tenth-group', 'trailing-backslash',
  'unicode-property', 'unknown-escape', 'vim-syntax',
  // What came with the paste
  'accent-form', 'command-line', 'edge-blank', 'fail2ban-filter', 'full-width', 'html-entity',
  'invisible-character', 'line-break', 'lost-backslash', 'typographic-character', 'wrapped-pattern',
  // Lists and slips of the pen
  'bare-range', 'bound-typo', 'bracketed-list', 'class-typo', 'escaped-brace', 'list-separator',
  'listed-repetition', 'listed-sequence', 'listed-words', 'negated-word', 'nested-list', 'number-range',
  'number-text', 'shell-negation',
  // Groups and repetitions
  'branch-order', 'empty-branch', 'empty-group', 'greedy-pair', 'greedy-prefix', 'greedy-repetition',
  'loose-anchor', 'minimal-at-end', 'minimal-in-loop', 'minimal-repetition', 'repeated-group', 'repeated-letter',
  'repeated-sequence', 'shared-text', 'spaced-bar', 'stacked-repetition',
  // Operators that were meant as text
  'any-dot', 'plain-bar', 'plain-bracket', 'plain-caret', 'plain-dollar', 'plain-dot', 'plain-group',
  'plain-plus', 'plain-question-mark', 'plain-star', 'plain-text', 'shell-variable',
  // Too few matches, or too many
  'always-matches', 'carriage-return', 'never-matches', 'partial-line', 'partial-word',
  // Other systems
  'awk-bound', 'bsd-boundary', 'gnu-anchor', 'gnu-class', 'inner-anchor', 'large-bound', 'letter-range',
  'lone-brace', 'lone-paren', 'long-pattern', 'open-bound', 'repeated-anchor', 'word-boundary',
  // Errors that no rule explains
  'invalid-argument', 'syntax-error', 'too-large',
] as const;

export type LintCode = (typeof LINT_CODES)[number];

/** These say that the whole text is code, with the pattern somewhere in it. */
export const WRAPPER_CODES: LintCode[] = ['wrapped-pattern', 'fail2ban-filter'];
