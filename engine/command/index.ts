/** Command lines: what they print, and the regexes in them. Nothing is ever executed. */
import { word } from '../message.ts';
import type { Span } from '../span.ts';
import type { System, Tool } from '../systems/tools.ts';
import { readCommand } from './line/read.ts';
import { type Result, resultOf } from './line/result.ts';
import { unsetIn } from './shell/words.ts';
import { awk } from './tools/awk/index.ts';
import { addTool } from './tools/index.ts';

export type { Result, System };

// These functions cannot wait for a tool that the page loads on demand.
addTool(awk);

export interface FoundRegex {
  /** As the tool receives it. */
  pattern: string;
  tool: Tool;
  /** Where it is written in the line. */
  spans: Span[];
  /** False when a variable with no value is part of it. The variable's name stands in. */
  isKnown: boolean;
}

/** `input` stands for the files, or for whatever feeds the first tool that is run, unless the line spells that out. */
export function runCommand(line: string, input: string, system: System): Result {
  const result = resultOf(readCommand({ line, variables: {} }, system), input);
  if ('output' in result) return result;
  return 'error' in result ? { error: word(result.error) } : { unknown: word(result.unknown) };
}

export function regexesIn(line: string): FoundRegex[] {
  return readCommand({ line, variables: {} }, 'gnu').regexes.map(({ pattern, tool, spans, chars }) => ({
    pattern,
    tool,
    spans,
    isKnown: !unsetIn(chars),
  }));
}
