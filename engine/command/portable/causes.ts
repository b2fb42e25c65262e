/** The causes of different output that all tools with regexes share. */
import { type Message, msg } from '../../message.ts';
import type { Settings } from '../../options.ts';
import { visitNodes } from '../../syntax/ast.ts';
import { parse } from '../../syntax/parse.ts';
import { differences } from '../../systems/differences.ts';
import { type Quirk, SHARED_QUIRKS } from '../pipeline/quirks.ts';
import { titleOf, withToolNames } from '../pipeline/reader.ts';
import { receivedPattern, settingsOf } from '../pipeline/regexes.ts';
import type { Pair } from '../pipeline/tool.ts';

export const GROUPS_CAUSE = msg`The match can be split among the groups in more than one way. GNU uses the first split that works. The other systems make the groups as long as possible, as POSIX requires.`;

export const firstOf = <Item>(
  items: readonly Item[],
  cause: (item: Item) => Message | null | false,
): Message | null => items.reduce<Message | null>((found, item) => found ?? (cause(item) || null), null);

export const differOn = ([reference, other]: Pair, quirk: Quirk): boolean =>
  quirk[reference.system] !== quirk[other.system];

/** For a tool that searches afresh, if the pattern looks at the character before it. */
export function restartCause(pattern: string, settings: Settings, title: string): Message | null {
  let source: string | null = null;
  visitNodes(parse(pattern, settings).root, (node) => {
    if (node.type === 'assertion' && /word/i.test(node.kind)) source ??= pattern.slice(...node.span);
  });
  return (
    source &&
    msg`After a match, ${title} searches the rest of the line as a new text, so \`${source}\` cannot see the previous character.`
  );
}

export function restartIn([reference, other]: Pair, regexes = reference.call.regexes): Message | null {
  const { system, tool } = SHARED_QUIRKS.searchesAfresh[other.system] ? other : reference;
  return firstOf(regexes, (regex) =>
    restartCause(receivedPattern(regex), settingsOf(regex, system), titleOf(tool.name, system)),
  );
}

export function readingIn(pair: Pair, regexes = pair[0].call.regexes): Message | null {
  return firstOf(regexes, (regex) => {
    // The empty pattern never reaches a library.
    if (regex.syntax === 'perl' || regex.pattern === '') return null;
    const [ours, theirs] = pair.map(({ system }) => settingsOf(regex, system));
    const first = differences(receivedPattern(regex), ours, theirs).at(0);
    return first ? withToolNames(first.message, pair[0].tool.name) : null;
  });
}
