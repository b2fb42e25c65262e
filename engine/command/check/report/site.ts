/** Every problem of one site: where the systems differ, what its tool says, and the advice on its regexes. */
import { type Message, msg, sentences } from '../../../message.ts';
import { flavourOf } from '../../../options.ts';
import type { Span } from '../../../span.ts';
import { supportOf } from '../../../syntax/features.ts';
import { parse } from '../../../syntax/parse.ts';
import type { System } from '../../../systems/tools.ts';
import type { PlacedRegex } from '../../line/read.ts';
import { runsOn } from '../../line/shells.ts';
import { titlesOf } from '../../pipeline/hazard.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import type { WrittenRegex } from '../../pipeline/written.ts';
import { EXTENSIONS } from '../../portable/constructs.ts';
import { textOf } from '../../shell/traced.ts';
import { unsetIn } from '../../shell/words.ts';
import { notesOfCall } from '../notes.ts';
import type { Pausing } from '../systems/verdict.ts';
import { adviceOn, type RegexAdvice } from './advice.ts';
import { findingsOf } from './differences.ts';
import { type Proofs, proved } from './examples.ts';
import type { Finding } from './finding.ts';
import { type FixContext, Fixer } from './fixes.ts';
import type { Guard } from './guards.ts';
import { addFixes, fromNote, touch } from './merging.ts';
import { hasOpenSyntax } from './misreadings.ts';
import type { ScriptFix, ScriptProblem } from './problem.ts';
import { isPinned, meantAmong, type Site, type View, viewsOf } from './sites.ts';

export interface SiteContext extends FixContext {
  systems: readonly System[];
  /** The regexes of each owner, with their indices in the command. */
  regexes: Map<PlacedRegex['owner'], [PlacedRegex, number][]>;
  proofs: Proofs;
  isSilenced(problem: Pick<ScriptProblem, 'code' | 'span'>): boolean;
}

const isRefused = ({ toolCall }: View): boolean => toolCall?.call.kind === 'refused';

/** The views in which the site must work. */
function targetsOf(
  site: Site,
  views: View[],
  { systems: allowed }: Guard,
  wanted: readonly System[],
): View[] {
  const { system } = site.around;
  if (isPinned(site)) return views;
  if (system && !allowed) return views.filter((view) => view.system === system);
  let targets = views.filter((view) => (system ? [system] : (allowed ?? SYSTEMS)).includes(view.system));
  if (allowed) {
    const wrong = findingsOf(views, targets).flatMap(({ severity, views }) =>
      severity === 'info' ? [] : views,
    );
    const right = targets.filter((view) => !wrong.includes(view));
    // A script for several systems may have been copied into an image, where one of its branches never runs.
    if (right.length > 0 || system) targets = right;
  }
  return system ? targets : targets.filter((view) => wanted.includes(view.system));
}

const isMeantLazy = ({ misreading }: Finding): boolean =>
  Boolean(misreading) && supportOf(misreading!.feature, flavourOf(misreading!.meant)) === 'minimal';

export class SiteCheck {
  readonly targets: View[];
  readonly findings: Finding[];
  private readonly views: View[];
  private readonly meant: View;
  /** The view whose own notes and advice are given. */
  private readonly own: View;
  private readonly found = new Map<ScriptProblem, Finding | null>();
  private madeFixer: Fixer | undefined;

  constructor(
    private readonly context: SiteContext,
    private readonly site: Site,
    private readonly guard: Guard,
  ) {
    this.views = viewsOf(site);
    this.meant = meantAmong(this.views);
    this.targets = targetsOf(
      site,
      this.views,
      guard,
      context.systems.filter((system) => runsOn(context.command, site.owner, system)),
    );
    this.own =
      this.targets.find(({ system }) => system === context.chosen) ?? this.targets.at(0) ?? this.meant;
    const lacksOperand = ({ isRefusal, code }: Finding): boolean =>
      Boolean(isRefusal) && code === 'invalid-arguments';
    this.findings = findingsOf(this.views, this.targets).filter(
      (finding) => !site.around.isAlias || !lacksOperand(finding),
    );
  }

  /** Why not all of it could be compared on every target. Null if all of it was. */
  get doubt(): Message | null {
    const isKnown = ({ chars, settings, isUncompared, isPerl }: WrittenRegex): boolean =>
      !isUncompared &&
      (Boolean(isPerl) ||
        parse(textOf(chars), settings).uses.every(
          ({ feature }) => supportOf(feature, flavourOf(settings)) !== 'unknown',
        ));
    for (const { toolCall, regexes, title } of this.targets) {
      const words = [...regexes, ...(toolCall?.doubt ? toolCall.own : [])];
      const unset = unsetIn(words.flatMap(({ chars }) => chars));
      if (unset)
        return msg`The value of \`${unset.label}\` is not known. Only the rest of this call was checked.`;
      if (toolCall?.doubt || toolCall?.call.kind === 'unknown' || !regexes.every(isKnown))
        return msg`Leftmost cannot tell how ${title} reads a part of this call. Only the rest was checked.`;
    }
    return null;
  }

  *problems(): Pausing<ScriptProblem[]> {
    const { own, meant, context } = this;
    for (const finding of this.findings) yield* this.addFinding(finding);
    for (const view of new Set(isRefused(own) ? [own, meant] : [own])) this.addNotes(view);
    const reader = own.regexes.length < meant.regexes.length ? meant : own;
    for (const [index, regex] of reader.regexes.entries()) {
      const placeholder = reader.toolCall?.program.placeholder;
      const isOpen = hasOpenSyntax(reader, regex) || (placeholder && regex.pattern.includes(placeholder));
      for (const advice of isOpen ? [] : adviceOn(regex)) this.addAdvice(advice, reader, index);
      for (const advice of isOpen ? [] : this.adviceWithoutLazy(reader, index))
        this.addAdvice(advice, reader, index);
      yield;
    }
    // What is said of a fault in the syntax names no tool.
    for (const [problem, finding] of this.found) {
      if (finding?.isRefusal && problem.code === 'invalid-pattern' && problem.systems.length > 0)
        problem.message = sentences(
          msg`This pattern is rejected by ${titlesOf(finding.views)}.`,
          problem.message,
        );
      if (finding?.views.some(({ isStandIn }) => isStandIn) && problem.systems.includes('gnu'))
        problem.message = sentences(problem.message, msg('On Debian and Ubuntu, `awk` is mawk.'));
    }
    return [...this.found.keys()].filter((problem) => !context.isSilenced(problem));
  }

  /** Where the reader has lazy repetition, the rewrites come from a tool that lacks it. */
  private adviceWithoutLazy(reader: View, index: number): RegexAdvice[] {
    const finding = this.findings.find((each) => isMeantLazy(each) && !each.views.includes(reader));
    const regex = finding?.views[0].regexes[index];
    return regex ? adviceOn(regex).filter(({ code }) => code === 'lazy-repetition') : [];
  }

  private get fixer(): Fixer {
    return (this.madeFixer ??= new Fixer(this.context, this.site, this.views));
  }

  private *addFinding(finding: Finding): Pausing<void> {
    const { code, severity, message, span, misreading, isPerl } = finding;
    const { views, example } = misreading
      ? yield* proved(misreading, this.context.proofs)
      : { ...finding, example: undefined };
    if (views.length === 0) return;
    const isEverywhere =
      isPinned(this.site) ||
      (!misreading && this.views.every(isRefused) && views.length === this.targets.length);
    const isExpected = this.guard.hidesErrors && severity === 'error' && !isRefused(this.meant);
    const problem: ScriptProblem = {
      ...{ code, severity: isExpected ? 'info' : severity, message, span },
      systems: isEverywhere ? [] : [...new Set(views.map(({ system }) => system))],
      ...(example && { example }),
      ...this.indexOf(misreading?.regex ?? (isPerl ? this.meant.regexes[0] : undefined)),
      fixes: this.fixer.fixOf(finding),
    };
    this.found.set(problem, finding);
    yield;
  }

  /** A refusal is among the findings already, so its note only adds a fix or a better explanation. */
  private addNotes(view: View): void {
    const { command, allowance } = this.context;
    const { toolCall, system } = view;
    for (const note of toolCall ? notesOfCall({ ...command, system }, toolCall, allowance) : []) {
      const problem = fromNote(command, note);
      const [twin, finding] = [...this.found].find(([{ span }]) => touch(span, note.span)) ?? [];
      if (note.code === 'delimiter-in-value') {
        // Whatever else seems wrong is its consequence.
        for (const [each, finding] of this.found)
          if (finding?.code !== 'in-place-suffix') this.found.delete(each);
        this.found.set(problem, null);
      } else if (twin && note.code !== 'not-run') {
        if (finding?.isRefusal && finding.views.includes(view)) twin.message = note.message;
        addFixes(twin, problem.fixes, command);
      } else if (
        note.severity !== 'error' &&
        !(note.code === 'option-as-suffix' && this.findings.some(({ code }) => code === 'in-place-suffix'))
      ) {
        this.found.set(problem, null);
      }
    }
  }

  private addAdvice({ changes, ...advice }: RegexAdvice, reader: View, index: number): void {
    const { context } = this;
    const [placed] = context.regexes.get(this.site.owner)?.[index] ?? [];
    const fixes = (): ScriptFix[] =>
      changes.flatMap(({ label, change }) => {
        const edits = placed && this.fixer.rewritten(placed, index, change);
        return edits ? [{ label, edits, isSafe: false }] : [];
      });
    const regex = this.indexOf(reader.regexes[index]);
    // In `a{2}?`, a tool without bounds has another problem than the `?`.
    const isRelated = ({ misreading }: Finding): boolean =>
      Boolean(misreading) && !(advice.code === 'lazy-repetition' && misreading!.feature === 'bound');
    const [twin, finding] =
      [...this.found].find(
        ([{ span, code }, finding]) =>
          (finding && touch(span, advice.span) && (isRelated(finding) || finding.isRefusal)) ||
          (advice.severity === 'error' && code === 'invalid-pattern'),
      ) ?? [];
    if (!twin) {
      // A fault that stops a call is among the findings, if it is certain. So is a construct, unless it cannot show.
      const textAt = (span: Span | null): string => context.command.line.slice(...span!);
      const isRepeated = (span: Span): boolean => textAt(span) === textAt(advice.span);
      const isJudged =
        (advice.severity === 'error' && isRefused(reader)) ||
        this.findings.some(
          (each) => isRelated(each) && (touch(each.span, advice.span) || isRepeated(each.span)),
        );
      if (!isJudged) this.found.set({ ...advice, systems: [], ...regex, fixes: fixes() }, null);
      return;
    }
    const { misreading } = finding!;
    const isSlip = advice.severity !== 'info' && (!misreading || !EXTENSIONS.includes(misreading.feature));
    if (isSlip && (misreading || (twin.code === 'invalid-pattern' && finding!.views.includes(reader)))) {
      // It is not what was meant on any system, so to keep one system's reading would mend nothing.
      const isRunHere = misreading && advice.severity !== 'error';
      if (!isMeantLazy(finding!))
        twin.message = isRunHere ? sentences(advice.message, twin.message) : advice.message;
      if (misreading) Object.assign(twin, { code: advice.code, fixes: changes.length > 0 ? [] : twin.fixes });
    }
    Object.assign(twin, regex);
    if (advice.severity !== 'info') addFixes(twin, fixes(), context.command);
  }

  private indexOf(regex: WrittenRegex | undefined): { regex?: number } {
    const [, index] =
      this.context.regexes
        .get(this.site.owner)
        ?.find(
          ([{ argument, span }]) => argument.word === regex?.argument.word && span[0] === regex.span[0],
        ) ?? [];
    return index === undefined ? {} : { regex: index };
  }
}
