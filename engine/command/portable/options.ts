/** Rewrites the options of grep and sed to those that all three systems have. */
import type { Syntax } from '../../options.ts';
import { readGrepOptions } from '../tools/grep/options.ts';
import { readSedArguments } from '../tools/sed/read.ts';
import type { ArgumentEdit, Invocation, System } from '../pipeline/call.ts';
import type { Option } from '../pipeline/getopt.ts';
import { type PortableChange, type Form, OPTIONS } from './forms.ts';
import { Unportable } from '../check/systems/verdict.ts';

type Tool = keyof typeof OPTIONS;

/** The words that stand for one option. */
function spelled({ key, name, value }: Option, tool: Tool): string[] {
  if (OPTIONS[tool].drops.includes(key)) return [];
  if (!OPTIONS[tool].writes.includes(key))
    throw new Unportable(`\`${name}\` has no portable form: not all three systems have it.`);
  if (key === 'color') return [value ? `--color=${value.text}` : '--color'];
  if (key === 'i') return [`-i${value?.text ?? ''}`];
  return value ? [`-${key}`, value.text] : [`-${key}`];
}

/** Options at `lateFrom` or after are moved to the front. */
function optionChanges(
  given: Option[],
  args: readonly string[],
  tool: Tool,
  lateFrom = Infinity,
): PortableChange<ArgumentEdit>[] {
  const { writes } = OPTIONS[tool];
  const formOf = ({ key }: Option): Form =>
    `${tool} ${writes.includes(key) ? 'writes' : 'drops'} option ${key}`;
  const changes: PortableChange<ArgumentEdit>[] = [];
  const moved: string[] = [];
  for (const at of new Set(given.map(({ place }) => place.argument))) {
    const own = given.filter(({ place }) => place.argument === at);
    const words = own.flatMap((option) => spelled(option, tool));
    const remove = Math.max(at, own.at(-1)!.value?.argument ?? at) - at + 1;
    const isFine = own.every(
      ({ key, name, value }) =>
        writes.includes(key) &&
        (name === `-${key}` || name === '--color') &&
        (key !== 'i' || remove === 1 || !value),
    );
    const edit = (remove: number, insert: string[]): void =>
      void changes.push({
        forms: [formOf(own[0]), ...own.slice(1).map(formOf)],
        edits: [{ at, remove, insert }],
      });
    if (at >= lateFrom) moved.push(...(isFine ? args.slice(at, at + remove) : words));
    if (at >= lateFrom) edit(remove, []);
    else if (isFine) continue;
    // A value in an argument of its own stays as it is written.
    else if (remove === 2 && words.at(-1) === args[at + 1]) edit(1, words.slice(0, -1));
    else edit(remove, words);
  }
  if (moved.length > 0)
    changes.unshift({ forms: ['options first'], edits: [{ at: 0, remove: 0, insert: moved }] });
  return changes;
}

export function grepOptionChanges(invocation: Invocation, system: System): PortableChange<ArgumentEdit>[] {
  const { args } = invocation;
  const given = readGrepOptions(invocation, system).given.flatMap((option): Option[] => {
    const { key, place } = option;
    if (key === 'y') return [{ ...option, key: 'i' }];
    if (!/\d/.test(key)) return [option];
    // `-12` is `-C 12`.
    const [digits] = /\d+/.exec(args[place.argument])!;
    const isFirst = place.span[1] === args[place.argument].indexOf(digits) + 1;
    return isFirst ? [{ ...option, key: 'C', value: { ...place, text: digits } }] : [];
  });
  if (['i', 'no-ignore-case'].every((key) => given.some((option) => option.key === key)))
    throw new Unportable('Only GNU grep has `--no-ignore-case`. Keep either that or `-i`.');
  return optionChanges(given, args, 'grep');
}

export function sedOptionChanges(invocation: Invocation, system: System): PortableChange<ArgumentEdit>[] {
  const { given, pieces, files, inPlace } = readSedArguments(invocation, system);
  if (inPlace && !inPlace.value?.text) {
    throw new Unportable(
      "`sed -i` has no portable form: macOS needs `-i ''`, which the others misread. `-i.bak` works everywhere, but leaves a backup file.",
    );
  }
  const operands = given.some(({ key }) => key === 'e') ? files : pieces;
  return optionChanges(given, invocation.args, 'sed', operands[0]?.argument);
}

/** Switches a call to the other syntax. Its options must be single letters by now. */
export function syntaxChange(
  { name, args }: Invocation,
  given: readonly Option[],
  syntax: Syntax,
): PortableChange<ArgumentEdit> {
  const tool = name === 'sed' ? 'sed' : 'grep';
  if (syntax === 'ere')
    return { forms: [`${tool} writes option E`], edits: [{ at: 0, remove: 0, insert: ['-E'] }] };
  if (name === 'egrep')
    throw new Unportable('Only a BRE can say this on all three. Write `grep` for `egrep`.');
  const edits = given
    .filter(({ key }) => key === 'E' || (key === 'r' && name === 'sed'))
    .map(({ place: { argument, span } }): ArgumentEdit =>
      args[argument].length === 2
        ? { at: argument, remove: 1, insert: [] }
        : { argument, span: [span[1] - 1, span[1]], text: '' },
    );
  return { forms: [`${tool} writes bre`], edits };
}
