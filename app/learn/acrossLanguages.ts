/** A change of language mounts the course anew. With these, the learner is still where they were afterwards. */
import { useEffect, useState } from 'react';
import { languageTag } from '../locales/words.ts';

const states = new Map<string, unknown>();

/** The new component is rendered before the old one is unmounted, so it can take over the state with this name. */
export function useKeptState<State>(name: string, initial: State): [State, (state: State) => void] {
  const [state, setState] = useState(() => (states.has(name) ? (states.get(name) as State) : initial));
  useEffect(() => {
    states.set(name, state);
    return () => void states.delete(name);
  }, [name, state]);
  return [state, setState];
}

const cleanups = new Map<string, (() => void) | void>();

/** The body of an effect that a change of language neither undoes nor runs again. */
export function keptEffect(name: string, effect: () => (() => void) | void): () => void {
  const language = languageTag();
  if (!cleanups.has(name)) cleanups.set(name, effect());
  return () => {
    if (languageTag() !== language) return;
    cleanups.get(name)?.();
    cleanups.delete(name);
  };
}
