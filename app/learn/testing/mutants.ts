/** The slips that a learner makes, applied to a solution one at a time. */
const SLIPS = [
  ['+', ['*', '?', '{1,3}']],
  ['*', ['+', '?']],
  ['?', ['*']],
  ['0-9', ['1-9', '0-8', '0-9a']],
  ['[0-9]', ['.', '[^ ]']],
  ['a-z', ['a-y']],
  ['.', ['[a-z]']],
  ['{2', ['{1', '{3', '{2,']],
  ['{3', ['{2', '{3,']],
  ['{4', ['{3', '{4,']],
  ['[:alpha:]', ['a-zA-Z', '[:alnum:]']],
  ['[:alnum:]', ['[:alpha:]']],
  ['[:blank:]', [' ']],
  ['[[:<:]]', ['', '^']],
  ['[[:>:]]', ['', '$']],
  ['\\1', ['\\2']],
  ['\\2', ['\\1']],
  // awk
  ['$1', ['$0', '$2']],
  ['$2', ['$0', '$1', '$3', '$NF']],
  ['$3', ['$0', '$2', '$NF']],
  ['~', ['!~', '==']],
  ['==', ['!=', '>=', '<=', '~']],
  ['>', ['>=']],
  ['<', ['<=']],
  ['&&', ['||']],
  ['gsub', ['sub']],
  ['{ ', ['NR > 1 { ', 'NR < 9 { ']],
  // The filters
  ['-f2', ['-f1', '-f3', '-f2-', '-f-2']],
  ['-n 1', ['-n 2', '-n -1']],
  ['-n 3', ['-n 2', '-n 4', '-n -2']],
  ['head', ['tail']],
  ['sort', ['sort -u', 'sort -r', 'sort -n', 'cat']],
  ['sort -u', ['uniq']],
  ['uniq', ['uniq -d', 'uniq -u', 'cat']],
  ['wc -l', ['wc -w', 'wc -c']],
];

export function mutantsOf(solution) {
  const mutants = new Set();
  for (let at = 0; at < solution.length; at++) {
    // The spaces around a stage mean nothing.
    if (solution.startsWith(' | ', at) || solution.endsWith(' | ', at + 1)) continue;
    for (const [part, others] of [[solution[at], ['']], ...SLIPS]) {
      if (!solution.startsWith(part, at)) continue;
      for (const other of others)
        mutants.add(solution.slice(0, at) + other + solution.slice(at + part.length));
    }
  }
  const stages = solution.split(' | ');
  for (let at = 0; at < stages.length && stages.length > 1; at++) {
    mutants.add(stages.toSpliced(at, 1).join(' | '));
    if (at > 0) mutants.add(stages.toSpliced(at - 1, 2, stages[at], stages[at - 1]).join(' | '));
  }
  return [...mutants];
}
