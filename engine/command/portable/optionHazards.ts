/** The options of a call that another system lacks, or does not look for where they stand. */
import { msg } from '../../message.ts';
import { fixFrom, type Hazard, type HazardFix, type Reading, titlesOf } from '../pipeline/hazard.ts';
import { hasOption, type Option } from '../pipeline/options.ts';
import type { RunnableTool } from '../pipeline/tool.ts';

/** `--lines=3` as `-n3`, for a tool whose rewrites have not been recorded. */
function asLetter({ key, name, place, value }: Option, all: readonly Reading[]): HazardFix[] {
  const isShared = all.every(({ call }) => !call.given || hasOption(call.given.grammar, `-${key}`));
  if (!name.startsWith('--') || key.length > 1 || !isShared || value?.text === '') return [];
  const { argument } = place;
  const end = value?.argument === argument ? value.span[0] : place.span[1];
  return [
    { label: msg`Write \`-${key}\``, edits: [{ argument, span: [0, end], text: `-${key}` }], forms: null },
  ];
}

export function optionHazards(tool: RunnableTool, meant: Reading, others: readonly Reading[]): Hazard[] {
  const { call } = meant;
  const { options = [], firstOperand = 0 } = call.given ?? {};
  const rewrites = ({ place }: Option): ReturnType<NonNullable<RunnableTool['portable']>['options']> =>
    call.kind === 'runs' ? (tool.portable?.options({ ...meant, tool, call }, place.argument) ?? []) : [];

  return options.flatMap((option, at): Hazard[] => {
    const { name, place } = option;
    const before = options[at - 1];
    const isInSame = before?.place.argument === place.argument;
    if (isInSame && /^-\d-\d$/.test(before.name + name)) return [];
    const lacking = others.filter(({ call }) => call.given && !hasOption(call.given.grammar, name));
    const isLate = place.argument > firstOperand && !isInSame;
    // After `sed -i f`, macOS has a suffix and no operand yet.
    const isTakenBy = ({ call }: Reading): boolean =>
      call.given!.options.some((each) => each.place.argument === place.argument);
    const strict = others.filter(
      (other) =>
        isLate &&
        other.call.given?.grammar.permutes === false &&
        !lacking.includes(other) &&
        !isTakenBy(other),
    );
    const all: Hazard[] = [
      {
        code: 'unknown-option',
        severity: 'error',
        message: msg`The option \`${name}\` is not supported by ${titlesOf(lacking)}.`,
        place,
        readers: lacking,
        fixes: () =>
          [...fixFrom(msg`Use a portable form`, rewrites(option)), ...asLetter(option, others)].slice(0, 1),
      },
      {
        code: 'late-option',
        severity: 'error',
        message: msg`In ${titlesOf(strict)}, options must come before the other arguments. Here, \`${name}\` is read as a file name.`,
        place,
        readers: strict,
        fixes: () => fixFrom(msg`Move it to the front`, rewrites(option)),
      },
    ];
    return all.filter(({ readers }) => readers.length > 0);
  });
}
