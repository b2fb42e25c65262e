/** The constructs in the regexes of a site that some system misreads. */
import { flavourOf, type Settings } from '../../../options.ts';
import type { Span } from '../../../span.ts';
import { parse } from '../../../syntax/parse.ts';
import { readingsInWords } from '../../../systems/words.ts';
import { withToolNames } from '../../pipeline/reader.ts';
import type { WrittenRegex } from '../../pipeline/written.ts';
import { CODES, constructsIn, isRefused } from '../../portable/constructs.ts';
import { textOf, type Traced } from '../../shell/traced.ts';
import { isUnset } from '../../shell/unknown.ts';
import { spanOf } from '../../shell/words.ts';
import type { Finding, Misreading } from './finding.ts';
import { followsUnknown, settingsIn, type View } from './sites.ts';

/** Where the characters are typed, even if that is in the value of a variable. */
export function whereTyped(chars: Traced): Span {
  const [first, last] = [chars[0], chars.at(-1)!];
  return first.via === last.via && first.span[0] < last.span[1]
    ? [first.span[0], last.span[1]]
    : spanOf(chars);
}

/** Where a name makes a fault, as in `a{$n}`, a number stands for each unknown value. */
function patternOf({ chars }: WrittenRegex, settings: Settings): string {
  const named = textOf(chars);
  const isFine =
    !chars.some(isUnset) || (parse(named, settings).faults.length === 0 && !/\{[\d,]*[a-z_]/i.test(named));
  return isFine ? named : chars.map((char) => (isUnset(char) ? '1' : char.text)).join('');
}

export const isCompared = (regex: WrittenRegex): boolean =>
  !regex.isPerl && !regex.isUncompared && regex.chars.length > 0;

export function misreadingsIn(regex: WrittenRegex, views: readonly View[]): Misreading[] {
  const readers = new Map(views.map((view) => [settingsIn(view, regex), view]));
  const pattern = patternOf(regex, regex.settings);
  return constructsIn(pattern, [...readers.keys()]).map((construct) => ({
    ...construct,
    regex,
    pattern,
    readers,
  }));
}

/** Whether two constructs of one regex are the same one in two places. */
export const isRepeat = (a: Misreading, b: Misreading): boolean =>
  a.feature === b.feature && a.pattern.slice(...a.span) === b.pattern.slice(...b.span);

/** Whether an option that is not known may give the regex another syntax. */
export const hasOpenSyntax = ({ toolCall }: View, regex: WrittenRegex): boolean =>
  toolCall !== null &&
  Boolean(regex.setSyntax) &&
  followsUnknown(toolCall, toolCall.program.args.indexOf(regex.argument));

/** A construct that a regex has several times is told once, at its first place. */
export function misreadingsOf(meant: View, views: readonly View[], targets: readonly View[]): Finding[] {
  const placeholder = meant.toolCall?.program.placeholder;
  return meant.regexes.filter(isCompared).flatMap((regex) => {
    let all = misreadingsIn(regex, views);
    if (hasOpenSyntax(meant, regex)) {
      // An option of grep can make it no POSIX regex at all.
      if (!meant.toolCall!.tool.script) return [];
      const syntax = regex.settings.syntax === 'ere' ? 'bre' : 'ere';
      const { uses } = parse(textOf(regex.chars), { ...regex.settings, syntax });
      all = all.filter(({ feature, span }) =>
        uses.some((use) => use.feature === feature && use.span[0] === span[0]),
      );
    }
    const told: Misreading[] = [];
    return all.flatMap((found): Finding | [] => {
      const { feature, span, pattern, readers } = found;
      const wrong = found.wrong.filter((settings) => targets.includes(readers.get(settings)!));
      const chars = regex.chars.slice(span[0], Math.max(span[1], span[0] + 1));
      if (wrong.length === 0 || (chars.some(isUnset) && feature !== 'bound')) return [];
      if (placeholder && pattern.startsWith(placeholder, span[0])) return [];
      if (told.some((each) => isRepeat(each, found))) return [];
      told.push(found);
      return {
        code:
          CODES[feature] ??
          (feature === 'bound' && regex.settings.awkWants ? 'awk-bound' : 'unportable-regex'),
        severity: isRefused({ feature, wrong }) ? 'error' : 'warning',
        message: withToolNames(
          readingsInWords(
            feature,
            [...wrong, found.meant].map(flavourOf),
            textOf(regex.chars.slice(...span)),
          ),
          regex.tool,
        ),
        span: whereTyped(chars.length > 0 ? chars : regex.chars.slice(-1)),
        views: wrong.map((settings) => readers.get(settings)!),
        places: all.filter((each) => isRepeat(each, found)).length,
        misreading: { ...found, wrong, pattern },
      };
    });
  });
}
