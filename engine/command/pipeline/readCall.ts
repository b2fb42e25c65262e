/** Reads a call as a system's own tool does. */
import type { System } from '../../systems/tools.ts';
import { isAscii, toBytes } from './bytes.ts';
import type { Call, Invocation } from './call.ts';
import { Stop } from './problem.ts';
import { CallReader } from './reader.ts';
import type { RunnableTool } from './tool.ts';

/** `readCall`, with no second try. */
export function readOnce<Parsed>(
  tool: RunnableTool<Parsed>,
  invocation: Invocation,
  system: System,
): Call<Parsed> {
  const reader = new CallReader(tool.name, invocation, system);
  try {
    const parsed = tool.read(reader);
    if (!reader.fault)
      return { ...reader.facts, kind: 'runs', parsed, start: (streams) => tool.run(parsed, streams) };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    reader.defer(error);
  }
  const { kind, problem } = reader.fault!;
  return { ...reader.facts, kind, problem };
}

export function readCall(tool: RunnableTool, invocation: Invocation, system: System): Call {
  const call = readOnce(tool, invocation, system);
  if (call.kind !== 'runs') {
    // A system that stops at one of GNU's extensions still has patterns worth debugging.
    const { regexes, files, textFiles, prints } = system === 'gnu' ? call : readOnce(tool, invocation, 'gnu');
    const knowsMore = regexes.length > call.regexes.length || textFiles.length > call.textFiles.length;
    return knowsMore ? { ...call, regexes, files, textFiles, prints } : call;
  }
  // A filter takes its arguments as text, and knows itself which of them count as bytes.
  if (!invocation.bytes || !tool.written || invocation.args.every(isAscii)) return call;
  // Places count characters, so only the running is left to the call as bytes.
  const raw = readOnce(tool, { ...invocation, args: invocation.args.map(toBytes) }, system);
  if (raw.kind === 'runs') return { ...call, start: raw.start };
  return { ...raw, regexes: call.regexes, problem: { ...raw.problem, place: null, fix: undefined } };
}
