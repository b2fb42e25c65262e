/** Puts messages into the page's language. The page words messages only here, and the worker never does. */
import { create } from 'zustand';
import { type Catalogue, ENGLISH, msg, type Slot, word } from '../../engine/message.ts';

/** The catalogue in use. `frame/language.ts` changes it, and the page is then drawn anew. */
export const useCatalogue = create<Catalogue>(() => ENGLISH);

/** The tag to give to `Intl`. */
export const languageTag = (): string => useCatalogue.getState().language;

/** Call it while the page is drawn. A store or a module's constant keeps the message, since the language can change. */
export function inWords(message: Slot): string {
  return word(message, useCatalogue.getState());
}

/** `` t`Undo` `` is short for `` inWords(msg`Undo`) ``. */
export function t<Text extends string>(...message: Parameters<typeof msg<Text>>): string {
  return inWords(msg<Text>(...message));
}
