/** Turns changes of a sed script into changes of the arguments that hold its pieces. */
import { msg } from '../../../message.ts';
import { applyEdits, type Edit } from '../../../syntax/edits.ts';
import type { Option } from '../../pipeline/getopt.ts';
import type { ArgumentEdit } from '../../pipeline/problem.ts';
import { type Form, type PortableChange, Unportable } from '../../pipeline/forms.ts';
import type { SedScript } from './script.ts';

/** Where a line of the script must end, with a newline or with a new `-e`. No argument can hold a NUL. */
export const BREAK = '\0';

/** `isFixed` tells whether an argument has no variable, so that it may be cut into several `-e` or joined. */
export function argumentChanges(
  script: SedScript,
  changes: readonly PortableChange<Edit>[],
  given: readonly Option[],
  isFixed: (argument: number) => boolean,
): PortableChange<ArgumentEdit>[] {
  const { pieces, starts } = script;
  const options = given.filter(({ key }) => key === 'e' || key === 'f');
  const joinsNext = (index: number): boolean =>
    changes.some(({ edits }) =>
      edits.some(({ span }) => span[0] < starts[index + 1] && starts[index + 1] <= span[1]),
    );
  const removal = (index: number): ArgumentEdit => {
    const { place, value } = options[index];
    const isAlone = given.filter((option) => option.place.argument === place.argument).length === 1;
    if (!isAlone || !isFixed(value!.argument))
      throw new Unportable(
        msg(
          'macOS sed needs the text of `a`, `i` or `c` on a new line of the same argument, and these arguments cannot be joined.',
        ),
      );
    return { at: place.argument, remove: value!.argument - place.argument + 1, insert: [] };
  };

  const result: PortableChange<ArgumentEdit>[] = [];
  for (let first = 0, last = 0; first < pieces.length; first = ++last) {
    const edits: ArgumentEdit[] = [];
    while (joinsNext(last)) edits.push(removal(++last));
    const { argument, span } = pieces[first];
    const [start, end] = [starts[first], starts[last] + pieces[last].text.length];
    const isOwn = ({ span, text }: Edit): boolean =>
      start <= span[0] && span[0] <= end && (last > first || text !== script.text.slice(...span));
    const own = changes.filter((change) => change.edits.some(isOwn));
    if (own.length === 0) continue;
    const moved = own
      .flatMap((change) => change.edits)
      .map(({ span, text }): Edit => ({ span: [span[0] - start, span[1] - start], text }));
    const rewritten = applyEdits(script.text.slice(start, end), moved);
    const splits = isFixed(argument) && !rewritten.includes('\n');
    const [text, ...others] = splits ? rewritten.split(BREAK) : [rewritten.replaceAll(BREAK, '\n')];
    if (others.length > 0 && options.length === 0) edits.push({ at: argument, remove: 0, insert: ['-e'] });
    edits.push({ argument, span, text });
    if (others.length > 0)
      edits.push({ at: argument + 1, remove: 0, insert: others.flatMap((piece) => ['-e', piece]) });
    const layout: Form[] = !rewritten.includes(BREAK)
      ? []
      : [splits ? 'script in several -e' : 'script on several lines'];
    result.push({
      edits,
      forms: [...own[0].forms, ...own.slice(1).flatMap(({ forms }) => forms), ...layout],
    });
  }
  return result;
}
