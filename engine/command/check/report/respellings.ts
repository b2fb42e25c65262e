/** New patterns that avoid a construct. Each is proved to keep the meaning. */
import { compiled } from '../../../lint/context.ts';
import { labelFor } from '../../../lint/finding.ts';
import { type Message, msg } from '../../../message.ts';
import { flavourOf, type Settings, type Syntax } from '../../../options.ts';
import { areTwins, compare, spansSettleMatches } from '../../../reason/compare.ts';
import { finish } from '../../../reason/task.ts';
import type { Span } from '../../../span.ts';
import { applyEdits, type Edit } from '../../../syntax/edits.ts';
import { parse } from '../../../syntax/parse.ts';
import { convert } from '../../../translate/convert.ts';
import type { Form, PatternUser } from '../../pipeline/forms.ts';
import type { WrittenRegex } from '../../pipeline/written.ts';
import { constructsIn, EXTENSIONS, respellings, SELDOM_MEANT } from '../../portable/constructs.ts';
import { withBlanks } from '../../portable/regexes.ts';
import { textOf } from '../../shell/traced.ts';
import type { Misreading } from './finding.ts';
import { settingsIn, type View } from './sites.ts';
import { hasOpenSyntax, isCompared, isRepeat, misreadingsIn } from './misreadings.ts';

/** New patterns for some regexes of one call. */
export interface Respelling {
  label: Message;
  patterns: Map<WrittenRegex, string>;
  syntax: Syntax;
  forms: Form[];
  /** The view whose reading it keeps. */
  keeps: View;
}

const PROOF_STEPS = 50_000;

/** Proved, for every match and the number of groups. */
function keepsMeaning(before: string, after: string, settings: Settings, syntax = settings.syntax): boolean {
  const [first, second] = [compiled(before, settings), compiled(after, { ...settings, syntax })];
  if (!first || !second || first.groupCount !== second.groupCount) return false;
  if (areTwins(first, second)) return true;
  if (!spansSettleMatches(first, second)) return false;
  const found = finish(compare(first, second, { scope: 'spans', cap: PROOF_STEPS }));
  return Object.values(found).every(({ witness, doubt }) => !witness && !doubt);
}

/** The forms of `span` in a new pattern, apart from constructs that were there and still are a problem. */
function formsWritten(tool: PatternUser, pattern: string, [start, end]: Span, readers: Settings[]): Form[] {
  const left = new Set(constructsIn(pattern, readers).map(({ span }) => span[0]));
  const uses = readers.flatMap((settings) => parse(pattern, settings).uses);
  return [
    `${tool} writes ${readers[0].syntax}`,
    ...(/\p{Cc}/u.test(pattern.slice(start, end)) ? [`${tool} writes controlCharacter` as const] : []),
    ...uses.flatMap(({ feature, span: [at] }) =>
      start <= at && at < end && !left.has(at) ? [`${tool} writes ${feature}` as const] : [],
    ),
  ];
}

/** The first of `views` that reads every one of the constructs as it was meant. */
const readerOfAll = (all: readonly Misreading[], views: readonly View[]): View | undefined =>
  views.find((view) =>
    all.every(({ wrong, readers }) => !wrong.some((settings) => readers.get(settings) === view)),
  );

/** The edits that take out one construct. `all` are those of its regex. */
function* editsFor(misreading: Misreading, all: readonly Misreading[]): Iterable<Edit & { forms: Form[] }> {
  const { regex, pattern, readers, feature, meant } = misreading;
  const tool = regex.tool as PatternUser;
  const settings = [...readers.keys()];
  for (const edit of respellings(pattern, misreading, settings.map(flavourOf))) {
    const [start, end] = edit.span;
    const covered = all.filter(({ span }) => start <= span[0] && span[0] <= end && span[1] <= end);
    const after = applyEdits(pattern, [edit]);
    const left = constructsIn(after, settings).filter(
      ({ span }) => start <= span[0] && span[0] < start + edit.text.length,
    );
    if (
      after === pattern ||
      left.length > 0 ||
      !readerOfAll(covered, [readers.get(meant)!]) ||
      !keepsMeaning(pattern, after, meant)
    )
      continue;
    edit.text = withBlanks(edit.text, meant.syntax);
    const replaced = [feature, ...covered.map((each) => each.feature)];
    const written = formsWritten(
      tool,
      applyEdits(pattern, [edit]),
      [start, start + edit.text.length],
      settings,
    );
    yield { ...edit, forms: [...replaced.map((each) => `${tool} replaces ${each}` as const), ...written] };
  }
}

/** The construct is taken out wherever the regex has it. */
function* inPlace(misreading: Misreading, views: readonly View[]): Iterable<Respelling> {
  const { regex, pattern, readers, meant } = misreading;
  const all = misreadingsIn(regex, views);
  const later = all.filter((each) => each.span[0] > misreading.span[0] && isRepeat(each, misreading));
  for (const first of editsFor(misreading, all)) {
    const edits = [first];
    for (const each of later) {
      const [edit] = each.span[0] < edits.at(-1)!.span[1] ? [] : editsFor(each, all);
      if (!edit) continue;
      // An edit of a whole group also mends what is inside it.
      edits.splice(0, edits.length, ...edits.filter(({ span }) => span[1] <= edit.span[0]), edit);
    }
    if (later.length > 0 && !keepsMeaning(pattern, applyEdits(pattern, edits), meant)) continue;
    yield {
      label: /\p{Cc}/u.test(first.text) ? msg`Use the actual character` : labelFor(first.text),
      patterns: new Map([[regex, applyEdits(textOf(regex.chars), edits)]]),
      syntax: meant.syntax,
      forms: edits.flatMap(({ forms }) => forms),
      keeps: readers.get(meant)!,
    };
  }
}

/** All regexes of the call change their syntax together. What has no portable form in either stays as it is. */
function inOtherSyntax(
  { regex, feature }: Misreading,
  meant: View,
  views: readonly View[],
): Respelling | null {
  const regexes = meant.regexes.filter(isCompared);
  const keeps = readerOfAll(
    regexes.flatMap((each) => misreadingsIn(each, views)),
    views,
  );
  if (!keeps || !regex.setSyntax || hasOpenSyntax(meant, regex)) return null;
  const tool = regex.tool as PatternUser;
  const syntax = regex.settings.syntax === 'ere' ? 'bre' : 'ere';
  const patterns = new Map<WrittenRegex, string>();
  const forms: Form[] = [`${tool} replaces ${feature}`];
  for (const each of regexes) {
    const [before, settings] = [textOf(each.chars), settingsIn(keeps, each)];
    const converted = convert(parse(before, settings), {
      syntax,
      readers: [flavourOf(settings)],
      newline: settings.newline,
    });
    if (!('pattern' in converted) || !keepsMeaning(before, converted.pattern, settings, syntax)) return null;
    const after = converted.pattern;
    patterns.set(each, after);
    const readers = views.map((view) => ({ ...settingsIn(view, each), syntax }) as const);
    forms.push(...formsWritten(tool, after, [0, after.length], readers));
  }
  return {
    label: syntax === 'ere' ? msg('Use `-E`') : msg('Write it as a BRE'),
    patterns,
    syntax,
    forms,
    keeps,
  };
}

/** The ways to avoid a construct, the smallest first. */
export function* respellingsOf(
  misreading: Misreading,
  meant: View,
  views: readonly View[],
): Iterable<Respelling> {
  const { feature, readers } = misreading;
  if (readers.get(misreading.meant) !== views[0] && ![...EXTENSIONS, ...SELDOM_MEANT].includes(feature))
    return;
  yield* inPlace(misreading, views);
  const whole = inOtherSyntax(misreading, meant, views);
  if (whole) yield whole;
}
