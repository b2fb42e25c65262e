/** Helps tests to read messages. */
import { word } from '../message.ts';

const isMessage = (value) => typeof value?.text === 'string' && Array.isArray(value.slots);
const isPlain = (value) => value?.constructor === Object;

/** A copy of plain data, with each message in it put into English, or into the language of `catalogue`. */
export function worded(value, catalogue = undefined) {
  if (isMessage(value)) return word(value, catalogue);
  if (Array.isArray(value)) return value.map((item) => worded(item, catalogue));
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, worded(item, catalogue)]));
}
