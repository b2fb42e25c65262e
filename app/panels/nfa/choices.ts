/** What the user has opened or folded in the graph. It belongs to one work, and outlasts edits to other parts. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { Outline } from '../../../engine/explain/outline.ts';
import { useWork } from '../../work/store.ts';
import { type Choices, fitsDrawing, type Source, sourceOf } from './source.ts';

interface Stored extends Pick<Source, 'pattern' | 'outline'> {
  choices: Choices;
}

const NONE: Choices = new Map();
const useStored = create<Stored>(() => ({ pattern: '', outline: [], choices: NONE }));

useWork.subscribe(({ loads }, before) => loads !== before.loads && useStored.setState({ choices: NONE }));

/** The choices on the nodes that lie wholly before or after the edit, by their ids in the new pattern. */
function carried(old: Stored, pattern: string, outline: Outline): Choices {
  const [before, shift] = [old.pattern, pattern.length - old.pattern.length];
  const choices = new Map<number, 'open' | 'fold'>();
  for (const [id, choice] of old.choices) {
    const { type, span } = old.outline[id];
    const isBefore = pattern.startsWith(before.slice(0, span[1]));
    if (!isBefore && !pattern.endsWith(before.slice(span[0]))) continue;
    const moved = String(span.map((at) => at + (isBefore ? 0 : shift)));
    const same = outline.find((node) => node.type === type && String(node.span) === moved);
    if (same) choices.set(same.id, choice);
  }
  return choices.size > 0 && fitsDrawing(sourceOf(outline, pattern), choices) ? choices : NONE;
}

export function useChoices(pattern: string, outline: Outline | null): Choices {
  const stored = useStored();
  return useMemo(() => (outline ? carried(stored, pattern, outline) : NONE), [stored, pattern, outline]);
}

export function setChoices({ pattern, outline }: Source, choices: Choices): void {
  useStored.setState({ pattern, outline, choices });
}
