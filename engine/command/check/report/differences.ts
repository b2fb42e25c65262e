/** What differs between the systems at one site. */
import { msg } from '../../../message.ts';
import { overlap, type HazardFix, type Reading } from '../../pipeline/hazard.ts';
import { asksAboutTool } from '../../pipeline/options.ts';
import type { ToolCall } from '../../pipeline/tool.ts';
import { optionHazards } from '../../portable/optionHazards.ts';
import { isUnset } from '../../shell/unknown.ts';
import { spanOfPlace } from '../notes.ts';
import { isPerlCall } from '../perlFix.ts';
import type { Finding } from './finding.ts';
import { misreadingsOf } from './misreadings.ts';
import { followsUnknown, meantAmong, type View } from './sites.ts';

function hazardsOf(meant: View, targets: readonly View[]): Finding[] {
  const toolCall = meant.toolCall!;
  const { tool, program, call } = toolCall;
  const readings = new Map(
    [meant, ...targets].map((view): [View, Reading] => [view, { ...view, ...view.toolCall! }]),
  );
  const [ours, others] = [readings.get(meant)!, targets.map((view) => readings.get(view)!)];
  const own = tool.hazards?.(ours, others, program) ?? [];
  const shared = optionHazards(tool, ours, others).filter(({ code, place }) =>
    code === 'late-option'
      ? !followsUnknown(toolCall, place.argument)
      : !own.some((hazard) => hazard.code !== 'option-meaning' && overlap(hazard.place, place)),
  );
  const perl = isPerlCall(toolCall) ? call.given?.options.find(({ key }) => key === 'P') : undefined;
  return [...own, ...shared].flatMap(({ readers, place, ...hazard }): Finding[] => {
    const chars = program.args[place.argument].chars.slice(...place.span);
    if (chars.some(isUnset) && (isUnset(chars[0]) || hazard.code === 'unknown-option')) return [];
    const views = targets.filter((view) => readers.includes(readings.get(view)!));
    return [{ ...hazard, views, span: spanOfPlace(toolCall, place), isPerl: place === perl?.place }];
  });
}

/** Whether a refusal holds whatever the unknown values are. */
function isCertain(toolCall: ToolCall, isAlone: boolean): boolean {
  const { call, program, own, doubt } = toolCall;
  if (call.kind !== 'refused') return false;
  if (!doubt) return true;
  const { place } = call.problem;
  // Any other doubt, such as that about a locale, is about the whole call.
  const hasUnknown = own.some(({ chars }) => chars.some(isUnset));
  if (!place || !hasUnknown || followsUnknown(toolCall, place.argument)) return false;
  const { chars = [] } = program.args[place.argument] ?? {};
  // Where another system runs the same text, the values are not what this one stops at.
  return !(isAlone ? chars.slice(...place.span) : chars).some(isUnset);
}

/** The refusals that nothing in `known` explains. Systems that stop at the same place share one. */
function refusalsOf(meant: View, targets: readonly View[], known: readonly Finding[]): Finding[] {
  const found = new Map<string, Finding>();
  for (const view of targets) {
    const toolCall = view.toolCall!;
    const { call, tool, program } = toolCall;
    if (call.kind !== 'refused' || !isCertain(toolCall, meant.toolCall!.call.kind === 'runs')) continue;
    const { code, message, place } = call.problem;
    const explains = ({ views, severity, misreading }: Finding): boolean =>
      views.includes(view) && (severity === 'error' || !misreading || code !== 'invalid-arguments');
    if (known.some(explains)) continue;
    const span = spanOfPlace(toolCall, place);
    const key = `${code} ${span[0]}`;
    const fixes = (): HazardFix[] => {
      const { call } = meant.toolCall!;
      const isMended = call.kind === 'runs' && !tool.written;
      const changes = isMended ? (tool.portable?.rest({ ...meant.toolCall!, call }, program) ?? []) : [];
      return changes.map((change) => ({ ...change, label: msg`Use a portable form` }));
    };
    if (found.has(key)) found.get(key)!.views.push(view);
    else found.set(key, { code, severity: 'error', message, span, views: [view], fixes, isRefusal: true });
  }
  return [...found.values()];
}

/** For a tool that is not run: an option that sets the syntax of a regex, and that a system lacks. */
function objectionsOf(views: readonly View[], targets: readonly View[]): Finding[] {
  const objectionOf = ({ regexes }: View): View['regexes'][number] | undefined =>
    regexes.find((regex) => regex.objection);
  const wrong = targets.filter(objectionOf);
  if (wrong.length === 0 || views.every(objectionOf)) return [];
  const { objection, argument } = objectionOf(wrong[0])!;
  const span = spanOfPlace({ program: { nameArgument: argument, args: [] } }, null);
  return [{ code: 'unknown-option', severity: 'error', message: objection!, span, views: wrong }];
}

/** `targets` are those of `views` on which the call must work. */
export function findingsOf(views: readonly View[], targets: readonly View[]): Finding[] {
  const meant = meantAmong(views);
  const constructs = misreadingsOf(meant, views, targets);
  if (!meant.toolCall) return [...objectionsOf(views, targets), ...constructs];
  if (asksAboutTool(meant.toolCall.call.given)) return [];
  const known = [...hazardsOf(meant, targets), ...constructs];
  return [...known, ...refusalsOf(meant, targets, known)];
}
