/** The decorations of the subject editor. */
import { Decoration, WidgetType } from '@codemirror/view';
import type { Span } from '../../engine/span.ts';
import { widthAt } from '../../engine/text.ts';
import type { Lit } from '../state/pointer.ts';
import type { Picture } from '../state/results.ts';
import { classes, groupClass } from '../ui/classes.ts';
import { type Groups, MARK_SIZE, SELECTED } from '../worker/protocol.ts';
import { type Decorations, mark, markStyle } from './layers.ts';

/** A mark at a position between two characters. */
class Tick extends WidgetType {
  constructor(readonly className: string) {
    super();
  }

  override eq(other: Tick): boolean {
    return other.className === this.className;
  }

  toDOM(): HTMLElement {
    const element = document.createElement('span');
    element.className = `cm-tick ${this.className}`;
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

function tick(at: number, className: string): Decorations {
  return [Decoration.widget({ widget: new Tick(className), side: 1 }).range(at)];
}

function markOrTick(span: Span, className: string): Decorations {
  return span[0] < span[1] ? mark(span, className) : tick(span[0], className);
}

const TINTS = ['cm-match', 'cm-match other'].map((className) => markStyle(className));
const underlines = new Map<number, Decoration>();

/** Nested groups are underlined lower and lower, so that all of them show. */
function underline(group: number, depth: number): Decoration {
  const level = Math.min(depth, 2);
  const key = group * 4 + level;
  if (!underlines.has(key)) {
    const attributes = { title: `Group ${group}` };
    underlines.set(key, markStyle(`cm-group depth-${level} ${groupClass(group)}`, attributes));
  }
  return underlines.get(key)!;
}

/** Tints and underlines are separate layers, so that a group always lies inside its match's element. */
export function matchMarks(data: Int32Array): { tints: Decorations; groups: Decorations } {
  const [tints, groups]: Decorations[] = [[], []];
  let [previousEnd, tint] = [-1, 0];
  let openEnds: number[] = [];
  for (let i = 0; i < data.length; i += MARK_SIZE) {
    const [group, start, end] = [data[i], data[i + 1], data[i + 2]];
    if (group > 0) {
      openEnds = openEnds.filter((openEnd) => openEnd > start);
      groups.push(underline(group, openEnds.push(end) - 1).range(start, end));
      continue;
    }
    // Only matches that touch need two tints.
    tint = start === previousEnd ? 1 - tint : 0;
    previousEnd = end;
    tints.push(...(start < end ? [TINTS[tint].range(start, end)] : tick(start, 'cm-empty-match')));
  }
  return { tints, groups };
}

/** The groups of the match that the marks give as selected, without the empty ones. */
export function selectedIn(data: Int32Array): Groups | null {
  // No offset is negative.
  const first = data.indexOf(SELECTED);
  if (first < 0) return null;
  const groups: Groups = [];
  for (let i = first; i === first || data[i] > 0; i += MARK_SIZE)
    groups[Math.max(0, data[i])] = [data[i + 1], data[i + 2]];
  return groups;
}

/** A combining mark has no width, so a group that begins with one gets a circle to show it on. */
function loneMarks(groups: Groups, subject: Picture['subject']): Decorations {
  const starts = new Set(groups.flatMap((span) => (span && span[0] < span[1] ? [span[0]] : [])));
  return [...starts].flatMap((at) => {
    const [combining = ''] = /^\p{M}/u.exec(subject.sliceString(at, at + 2)) ?? [];
    return mark([at, at + combining.length], 'cm-lone-mark');
  });
}

/** A widget lets the line wrap in the middle of a word, so where it can, this hangs on the next character. */
function caret(subject: Picture['subject'], at: number, className: string): Decorations {
  return /[!-~]/.test(subject.sliceString(at, at + 1))
    ? mark([at, at + 1], `cm-tick ${className}`)
    : tick(at, className);
}

export function outlineMarks([match]: Groups): Decorations {
  return match ? markOrTick(match, 'cm-selected') : [];
}

/** The line that fails and where it does, or the stepper's place. */
export function placeMarks({ selection, step, why, attempt, subject }: Picture): Decorations {
  const marks: Decorations = [];
  if (selection.kind === 'line' && subject.length > 0)
    marks.push(Decoration.line({ class: 'cm-failing-line' }).range(selection.line[0]));
  const [from, to] = (why?.kind === 'line' ? why.attempt : attempt?.furthest)?.span ?? [0, 0];
  if (!step && (from < to || why?.kind === 'line'))
    marks.push(...mark([from, to], 'cm-attempt'), ...caret(subject, to, 'cm-stopped'));
  if (step && step.kind !== 'unavailable') {
    marks.push(...caret(subject, step.at, 'cm-step'));
    const best = step.kind === 'threads' ? step.best : step.groups[0]!.span;
    if (best) marks.push(...mark(best, 'cm-best'));
  }
  return marks;
}

/** Each group's number, over the first of its characters that no inner group's number has. */
export function numberMarks(groups: Groups, subject: Picture['subject']): Decorations {
  const after = (at: number): number => at + widthAt(subject.sliceString(at, at + 2), 0);
  const used = new Set<number>();
  const numbers = [...groups.entries()]
    .slice(1)
    .reverse()
    .flatMap(([group, span]) => {
      const [start, end] = span ?? [0, 0];
      let at = start;
      while (used.has(at)) at = after(at);
      if (at >= end) return [];
      used.add(at);
      const className = classes('cm-number', groupClass(group), group > 9 && 'cm-two-digits');
      return mark([at, after(at)], className, { 'data-group': String(group) });
    });
  return [...loneMarks(groups, subject), ...numbers];
}

export function litMarks(lit: Lit | null): Decorations {
  return lit?.subject.flatMap((span) => markOrTick(span, 'cm-lit')) ?? [];
}
