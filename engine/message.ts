/**
 * Messages as data. A message is a whole sentence or label with slots. It is written in English where it is raised,
 * travels as plain data, and becomes a string only at the edge: in the page, the API or the command line.
 * No logic reads its wording, so a translation or a rewording cannot change what the program does.
 */

export interface Message {
  /** The English, which is also its key in a catalogue. `{0}` is the first slot, and backquotes mark code. */
  text: string;
  slots: Slot[];
  /** The number that chooses the plural form. */
  count?: number;
}

/** For a language that has spaces, and for one that has none. */
const SEPARATORS = { comma: [', ', '、'], semicolon: ['; ', '；'], sentences: [' ', ''] };

export interface List {
  /** All but `and` and `or` put no word between the items. */
  joined: 'and' | 'or' | keyof typeof SEPARATORS;
  items: readonly Slot[];
}

/** A string is the user's text or a name, and is never translated. A number gets the language's separators. */
export type Slot = string | number | Message | List;

export interface Catalogue {
  /** A language tag, such as `zh-Hans`. */
  language: string;
  /** A message that has a count may have one text for each plural form. */
  texts: Readonly<Record<string, string | Partial<Record<Intl.LDMLPluralRule, string>>>>;
}

export const ENGLISH: Catalogue = { language: 'en-GB', texts: {} };

/** Joins the parts of a template. A `{` of the text is doubled, so that a bound is not taken for a slot. */
export function keyOf(parts: readonly string[]): string {
  return parts.map((part, i) => (i > 0 ? `{${i - 1}}` : '') + part.replaceAll('{', '{{')).join('');
}

/** Each template of the source is always the same array, so its key is made once. */
const keys = new WeakMap<TemplateStringsArray, string>();

/** `` msg`Line ${n} is empty.` ``, or `msg('…')` without slots. The text must be a literal, for the catalogue. */
export function msg<Text extends string>(
  parts: TemplateStringsArray | (string extends Text ? never : Text),
  ...slots: Slot[]
): Message {
  if (typeof parts === 'string') return { text: keyOf([parts]), slots };
  if (!keys.has(parts)) keys.set(parts, keyOf(parts));
  return { text: keys.get(parts)!, slots };
}

/** English has these two forms. A catalogue can give either of them more. */
export function plural(count: number, one: Message, other: Message): Message {
  return { ...(count === 1 ? one : other), count };
}

export function list(items: readonly Slot[], joined: List['joined'] = 'and'): List {
  return { joined, items };
}

/** Whole sentences, one after another. Those that do not apply may be given as false or null. */
export function sentences(...all: (Message | false | null | undefined)[]): Message {
  const items = all.filter((one): one is Message => Boolean(one));
  return items.length === 1 ? items[0] : { text: '{0}', slots: [list(items, 'sentences')] };
}

/** Equal for messages that were raised alike, in any language. */
export function identityOf(message: Message | string): string {
  return JSON.stringify(typeof message === 'string' ? message : [message.text, message.slots]);
}

export function isSame(one: Message | undefined, other: Message | undefined): boolean {
  return one && other ? one.text === other.text && identityOf(one) === identityOf(other) : one === other;
}

/** Without the messages that repeat an earlier one. */
export function distinct(messages: readonly Message[]): Message[] {
  return [...new Map(messages.map((message) => [identityOf(message), message])).values()];
}

/** Making one of these takes many times as long as using it. */
const listFormats: Record<string, Intl.ListFormat> = {};

function wordList({ joined, items }: List, catalogue: Catalogue): string {
  const { language } = catalogue;
  const words = items.map((item) => word(item, catalogue));
  if (joined !== 'and' && joined !== 'or')
    return words.join(SEPARATORS[joined][Number(/^(zh|ja)\b/.test(language))]);
  const type = joined === 'or' ? 'disjunction' : 'conjunction';
  const format = (listFormats[language + type] ??= new Intl.ListFormat(language, { type }));
  if (!isChinese(catalogue)) return format.format(words);
  return format.formatToParts(words).reduce((text, { value }) => joinChinese(text, value), '');
}

const isChinese = ({ language }: Catalogue): boolean => /^zh\b/.test(language);

/**
 * Chinese has a space beside a Latin word, a number or code, and none between its own characters. A translator
 * cannot know which of them a message in a slot begins or ends with, so the space is put right here.
 */
function joinChinese(left: string, right: string): string {
  const [before, after] = [left.replace(/ $/, ''), right.replace(/^ /, '')];
  const seam = before.slice(-1) + after.slice(0, 1);
  if (/[\u4e00-\u9fff][\w`]|[\w`][\u4e00-\u9fff]/.test(seam)) return `${before} ${after}`;
  return /[\u4e00-\u9fff]{2}/.test(seam) ? before + after : left + right;
}

/** Puts a message into words. What the catalogue lacks stays English. */
export function word(slot: Slot, catalogue = ENGLISH): string {
  const { language, texts } = catalogue;
  if (typeof slot === 'string') return slot;
  if (typeof slot === 'number') return slot.toLocaleString(language);
  if ('items' in slot) return wordList(slot, catalogue);
  const { text, slots, count = 0 } = slot;
  const entry = Object.hasOwn(texts, text) ? texts[text] : text;
  const form =
    typeof entry === 'string' ? entry : (entry[new Intl.PluralRules(language).select(count)] ?? entry.other);
  const join = isChinese(catalogue) ? joinChinese : undefined;
  // Texts and slots in turns. A doubled `{` comes as a slot with no number.
  const parts = (form ?? text).split(/\{\{|\{(\d+)\}/);
  let words = parts[0];
  for (let i = 1; i < parts.length; i += 2) {
    const inner = parts[i] ? slots[Number(parts[i])] : '{';
    const filled = word(inner, catalogue);
    words =
      join && typeof inner === 'object'
        ? join(join(words, filled), parts[i + 1])
        : words + filled + parts[i + 1];
  }
  return words;
}
