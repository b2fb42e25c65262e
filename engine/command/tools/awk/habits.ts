/** What awk does with its input that its user may not expect. */
import { type Message, msg } from '../../../message.ts';
import type { Habits, Pitfall, Surroundings } from '../../pipeline/habits.ts';
import type { Place } from '../../pipeline/problem.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import type { AwkRegex } from './found.ts';
import type { AwkProgram } from './program.ts';
import { type AwkNode, type Expression, nodesIn, ungrouped } from './syntax/ast.ts';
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

function skippedColumn(program: AwkProgram, lines: readonly string[]): Pitfall[] {
  const rows = lines.map((line) => line.split('\t'));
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
}

/** Whether the fields may be other than those of the line that was read. */
const changesRecord = (node: AwkNode): boolean =>
  node.type === 'getline' ||
  (node.type === 'builtin' && /^g?sub$/.test(node.name) && (node.args.at(2)?.type ?? 'field') === 'field') ||
  ((node.type === 'assign' || node.type === 'step') && node.target.type === 'field');

/** A field that commas would give in every line, and that blanks give in none. For a `.csv` file, one such line is enough. */
function missingSeparator(program: AwkProgram, lines: readonly string[]): Pitfall[] {
  const columns = lines.at(0)?.split(',').length ?? 0;
  // `-F,` would not mend a table with commas in quotes, or with semicolons and decimal commas.
  const isRow = (line: string): boolean =>
    line.split(',').length === columns && !line.split('"').some((part, at) => at % 2 && part.includes(','));
  if (columns < 2 || !lines.every(isRow) || lines.every((line) => line.includes(';'))) return [];
  if (program.nodes.some(changesRecord)) return [];
  const isNamed = program.files.some(({ text }) => /\.csv$/i.test(text));
  const words = lines
    .map((line) => line.match(/[^ \t]+/g)?.length ?? 0)
    .reduce((a, b) => (isNamed ? Math.min(a, b) : Math.max(a, b)));
  for (const { index, place } of countedFields(program)) {
    if (index.type !== 'number' || index.value <= words || index.value > columns) continue;
    const field = `$${index.value}`;
    return [
      {
        code: 'missing-separator',
        severity: 'warning',
        message: msg`This text has commas between its fields, but awk splits at spaces and tabs, so it does not find \`${field}\`.`,
        place,
        fix: { label: msg('Split at each comma'), edits: [{ at: 0, remove: 0, insert: ['-F,'] }] },
      },
    ];
  }
  return [];
}

const isConstant = ({ type }: Expression): boolean => type === 'string' || type === 'number';

/** With no action, `$2 = "x"` is a usual way to change a field and print the record. */
function assigningCondition({ tree }: AwkProgram): Pitfall[] {
  return tree.rules.flatMap(({ patterns, source }): Pitfall[] => {
    const test = patterns.length === 1 && source.action ? ungrouped(patterns[0]) : null;
    if (test?.type !== 'assign' || test.operator || test.target.type !== 'field' || !isConstant(test.value))
      return [];
    const { place } = test;
    return [
      {
        code: 'assignment-as-test',
        severity: 'info',
        message: msg('`=` changes the field in every record. To compare the field, write `==`.'),
        place,
        fix: { label: msg('Compare with `==`'), edits: [{ ...place, text: '==' }] },
      },
    ];
  });
}

/** A program that names `NR` may skip its first record, and one that changes `$0` splits it again. */
function lateSeparator({ tree, nodes, assignments }: AwkProgram): Pitfall[] {
  const named = nodes.filter((node) => node.type === 'variable' && /^(FS|F?NR)$/.test(node.name));
  if (named.length !== 1 || assignments.some(({ name }) => name === 'FS') || nodes.some(changesRecord))
    return [];
  return tree.rules.flatMap(({ patterns, action }): Pitfall[] => {
    if (patterns.length > 0 || action.type !== 'block') return [];
    const [first] = action.body;
    const set = first?.type === 'expression' ? first.expression : null;
    if (set?.type !== 'assign' || set.target.type !== 'variable' || set.target.name !== 'FS') return [];
    const usesField = nodesIn(action).some(
      (node) => node.type === 'field' && !(node.index.type === 'number' && node.index.value === 0),
    );
    if (!usesField || set.value.type !== 'string' || set.value.value === ' ') return [];
    const separator = set.value.value.replace('\t', '\\t');
    const option = { at: 0, remove: 0, insert: ['-F', separator] };
    return [
      {
        code: 'late-separator',
        severity: 'info',
        message: msg(
          'A new `FS` applies from the next record, so the first record is still split at spaces and tabs.',
        ),
        place: set.target.place,
        fix: /^([,;:|=/]|\\t)$/.test(separator)
          ? { label: msg('Set it first, with `-F`'), edits: [option] }
          : undefined,
      },
    ];
  });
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
      ...assigningCondition(program),
      ...lateSeparator(program),
    ];
  },
  pitfallsOn(program, lines) {
    const filled = lines.filter(Boolean);
    const ofTabs = skippedColumn(program, filled);
    return ofTabs.length > 0 ? ofTabs : missingSeparator(program, filled);
  },
};
