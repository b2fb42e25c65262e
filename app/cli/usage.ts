/** Reads the flags of a command, and says what is wrong with a call. */
import { parseArgs, type ParseArgsConfig } from 'node:util';

/** A wrong call. It ends the program with status 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;

export function readFlags<T extends Options>(
  args: string[],
  options: T,
): ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>> {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(options, name) ? options[name].type : null;
    if (!type) throw new UsageError(`there is no option ${rawName}.`);
    if (type === 'boolean' && value !== undefined)
      throw new UsageError(`${rawName} does not accept a value.`);
    if (type === 'string' && (value === undefined || (!inlineValue && value.startsWith('-'))))
      throw new UsageError(`${rawName} needs a value.`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}
