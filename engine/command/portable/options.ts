/** Rewrites a tool's options to those that all three systems have. */
import { msg } from '../../message.ts';
import type { Syntax } from '../../options.ts';
import type { Option } from '../pipeline/getopt.ts';
import type { ArgumentEdit } from '../pipeline/problem.ts';
import { type Form, OPTIONS, type PortableChange, Unportable } from '../pipeline/forms.ts';

type OptionTool = keyof typeof OPTIONS;

/** The words that stand for one option. */
function spelled({ key, name, value }: Option, tool: OptionTool): string[] {
  if (OPTIONS[tool].drops.includes(key)) return [];
  if (!OPTIONS[tool].writes.includes(key))
    throw new Unportable(msg`\`${name}\` is not portable: not all three systems support it.`);
  if (key === 'color') return [value ? `--color=${value.text}` : '--color'];
  if (key === 'i') return [`-i${value?.text ?? ''}`];
  return value ? [`-${key}`, value.text] : [`-${key}`];
}

export const optionsIn = (given: Option[], argument?: number): Option[] =>
  given.filter(({ place }) => argument === undefined || place.argument === argument);

/** Options at `lateFrom` or after are moved to the front. */
export function optionChanges(
  given: Option[],
  args: readonly string[],
  tool: OptionTool,
  lateFrom = Infinity,
): PortableChange<ArgumentEdit>[] {
  const { writes } = OPTIONS[tool];
  const formOf = ({ key }: Option): Form =>
    `${tool} ${writes.includes(key) ? 'writes' : 'drops'} option ${key}`;
  const changes: PortableChange<ArgumentEdit>[] = [];
  const moved: string[] = [];
  for (const at of new Set(given.map(({ place }) => place.argument))) {
    const own = given.filter(({ place }) => place.argument === at);
    // The argument holds the file's text here, so it cannot be written anew.
    const file = own.find(({ key }) => key === 'f');
    if (
      file &&
      at < lateFrom &&
      own.every(
        (option) => option.name === `-${option.key}` && (option === file || writes.includes(option.key)),
      )
    )
      continue;
    if (file)
      throw new Unportable(msg('Write `-f` and its file as separate arguments, before the other arguments.'));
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

/** Switches a call to the other syntax. `extended` are its options that ask for an ERE, as single letters. */
export function syntaxChange(
  extended: readonly Option[],
  args: readonly string[],
  tool: OptionTool,
  syntax: Syntax,
): PortableChange<ArgumentEdit> {
  if (syntax === 'ere')
    return { forms: [`${tool} writes option E`], edits: [{ at: 0, remove: 0, insert: ['-E'] }] };
  const edits = extended.map(({ place: { argument, span } }): ArgumentEdit =>
    args[argument].length === 2
      ? { at: argument, remove: 1, insert: [] }
      : { argument, span: [span[1] - 1, span[1]], text: '' },
  );
  return { forms: [`${tool} writes bre`], edits };
}
