/** Puts the errors of the shell parser into messages. unbash gives them no codes, so they are told by its own words. */
import { type Message, msg } from '../../message.ts';

/** What begins each construct that unbash can find unterminated. */
const OPENERS: Record<string, string | undefined> = {
  'ANSI-C quote': "$'",
  'arithmetic command': '((',
  'arithmetic expansion': '$((',
  'arithmetic for header': '((',
  'array subscript': '[',
  'command substitution': '$(',
  'extended glob': '(',
  'parameter expansion': '${',
  'process substitution': '(',
};

function unterminated(name: string): Message {
  if (name === 'single quote') return msg`A single quote is not closed.`;
  if (name === 'double quote') return msg`A double quote is not closed.`;
  if (name === 'backtick') return msg`A backquote is not closed.`;
  const opener = OPENERS[name];
  return opener ? msg`\`${opener}\` is not closed.` : msg`The syntax is not valid.`;
}

const FAULTS: [words: RegExp, message: (found: string) => Message][] = [
  [/^unterminated (.*)/, unterminated],
  [/^expected '(.+?)'/, (token) => msg`\`${token}\` is missing.`],
  [/^expected command after '(.+)'/, (token) => msg`A command is missing after \`${token}\`.`],
  [/^expected command in /, () => msg`A block contains no command.`],
  [/^expected word after '(.+)'/, (token) => msg`A word is missing after \`${token}\`.`],
  [/^expected redirect target/, () => msg`A redirection has no target.`],
  [/^expected operand /, () => msg`A test operator has no operand.`],
  [/^expected compound command /, () => msg`A function’s body must be a block.`],
  [/^expected three /, () => msg('`for ((…))` needs three expressions.')],
  [/^unexpected token 'newline'/, () => msg`The line ends too early.`],
  [/^unexpected [a-z ]*'(.+)'/s, (token) => msg`\`${token}\` is not allowed here.`],
  [/^maximum /, () => msg`It is nested too deeply.`],
];

export function syntaxFault(words: string): Message {
  for (const [pattern, message] of FAULTS) {
    const found = pattern.exec(words);
    if (found) return message(found[1]);
  }
  return msg`The syntax is not valid.`;
}
