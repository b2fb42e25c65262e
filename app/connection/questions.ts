/** The findings that the page wants now, and their inputs. */
import { useLayoutEffect } from 'react';
import { create, createStore, type StoreApi } from 'zustand';
import type { Span } from '../../engine/span.ts';
import type { FindingName, InputOf } from '../worker/findings/index.ts';

/** How much of the subject is to be searched. */
export const useScope = create(() => ({
  /** The parts of the subject that the editor has drawn. */
  viewport: [[0, 4000]] as Span[],
  /** The revision whose count the user stopped. */
  stoppedRevision: -1,
}));

interface Question {
  name: FindingName;
  input: unknown;
}

type Questions = StoreApi<{ all: Question[] }>;

/** Each worker has its own. */
export const newQuestions = (): Questions => createStore(() => ({ all: [] as Question[] }));
export const questions = newQuestions();

/** Asks until the returned function is called. Of several who ask for one finding, the last decides its input. */
export function ask<Name extends FindingName>(
  name: Name,
  input: InputOf<Name>,
  list = questions,
): () => void {
  const question = { name, input };
  list.setState(({ all }) => ({ all: [...all, question] }));
  return () => list.setState(({ all }) => ({ all: all.filter((other) => other !== question) }));
}

/** Asks while the component is mounted and the input is not null. */
export function useAsk<Name extends FindingName>(
  name: Name,
  input: InputOf<Name> | null,
  list = questions,
): void {
  const json = JSON.stringify(input);
  useLayoutEffect(
    () => (json === 'null' ? undefined : ask(name, JSON.parse(json), list)),
    [name, json, list],
  );
}
