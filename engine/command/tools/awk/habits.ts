/** What awk does with its input that its user may not expect. */
import { type Message, msg } from '../../../message.ts';
import type { Habits, Pitfall, Surroundings } from '../../pipeline/habits.ts';
import type { Place } from '../../pipeline/problem.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import type { AwkRegex } from './found.ts';
import type { AwkProgram } from './program.ts';
import type { AwkNode } from './syntax/ast.ts';
import { orderAdvice, orderedLoops } from './syntax/loops.ts';

/** The fields that it takes by their number, if runs of blanks separate them. */
function countedFields({ assignments, nodes }: AwkProgram): (AwkNode & { type: 'field' })[] {
  const namesSeparator = (node: AwkNode): boolean =>
    node.type === 'variable' && /^(FS|RS|FPAT|FIELDWIDTHS)$/.test(node.name);
  if (assignments.some(({ name }) => /^[FR]S$/.test(name)) || nodes.some(namesSeparator)) return [];
  return nodes.filter((node) => node.type === 'field');
}

/** The first use of a field from the `least` on, or of one whose number is worked out. */
function emptyField(program: AwkProgram, least: number, message: Message): Pitfall[] {
  const field = countedFields(program).find(({ index }) =>
    index.type === 'number' ? index.value >= least : !(index.type === 'variable' && index.name === 'NF'),
  );
  const fix = { label: msg('Split at each tab'), edits: [{ at: 0, remove: 0, insert: ['-F', '\\t'] }] };
  return field ? [{ code: 'empty-field', severity: 'warning', message, place: field.place, fix }] : [];
}

/** A string is compiled only when it is used, so nothing else tells of a separator such as `x|+`. */
function straySign(regex: AwkRegex): Pitfall[] {
  const { pattern, argument, span, strings } = regex;
  const found = strings.length === 1 && /^(?:[^[\\]*[|(])?([+*?])(?=[|)]|$)/.exec(pattern);
  if (!found || pattern.length === 1) return [];
  const [before, sign] = found;
  const place: Place = { argument, span: [span[0] + before.length - 1, span[0] + before.length] };
  return [
    {
      code: 'invalid-pattern',
      severity: 'warning',
      systems: SYSTEMS,
      message: msg`In \`${pattern}\`, the \`${sign}\` has nothing to repeat. gawk reads it as an ordinary character. mawk, macOS awk and Alpine awk reject the regex.`,
      place,
      fix: { label: msg`Match a plain \`${sign}\``, edits: [{ ...place, text: `[${sign}]` }] },
    },
  ];
}

/** It does not tell the user to sort lines that the next stage sorts. */
function keyOrder({ tree, nodes, assignments, ordered }: AwkProgram, { readers }: Surroundings): Pitfall[] {
  if (ordered.size === 0 || nodes.some((node) => node.type === 'element' && node.name === 'PROCINFO'))
    return [];
  const setsLineEnd = [...assignments, ...nodes].some((each) => 'name' in each && each.name === 'ORS');
  const isSorted = readers.at(0)?.habits?.order === 'ignores' && !setsLineEnd;
  const [loop] = isSorted ? orderedLoops(tree, true) : ordered;
  return loop ? [{ ...orderAdvice(loop), severity: 'info' }] : [];
}

export const AWK_HABITS: Habits<AwkProgram> = {
  pitfalls(program, around) {
    const message = msg(
      'awk splits fields at any sequence of spaces and tabs. If a field of a `.tsv` file is empty or contains a space, the later fields get the wrong numbers.',
    );
    const isTable = program.files.some(({ text }) => /\.tsv$/i.test(text));
    return [
      ...(isTable ? emptyField(program, 2, message) : []),
      ...(program.invocation.name === 'gawk' ? [] : program.regexes.flatMap(straySign)),
      ...keyOrder(program, around),
    ];
  },
  pitfallsOn(program, lines) {
    const rows = lines.filter(Boolean).map((line) => line.split('\t'));
    // Tabs that only indent or align come in different numbers, or leave a column empty in every line.
    if (rows.some(({ length }) => length !== rows[0].length)) return [];
    for (let column = 0; column < (rows[0]?.length ?? 0) - 1; column++) {
      const empty = rows.filter((row) => row[column] === '');
      const isColumn = empty.length < rows.length || (rows.length === 1 && column > 0);
      if (!isColumn || !empty.some((row) => row.slice(column).some(Boolean))) continue;
      const message = msg`Column ${column + 1} of this text has an empty field. awk reads consecutive tabs as one separator, so the later fields get the wrong numbers.`;
      return emptyField(program, column + 1, message);
    }
    return [];
  },
};
