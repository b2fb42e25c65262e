/** Reads a call of grep or sed as a system's own tool does. */
import { readGrep } from '../tools/grep/read.ts';
import { readSed } from '../tools/sed/read.ts';
import { isAscii, toBytes } from './bytes.ts';
import type { Call, Invocation, System } from './call.ts';

export function readCall(invocation: Invocation, system: System): Call {
  const read = invocation.name === 'sed' ? readSed : readGrep;
  const call = read(invocation, system);
  if (call.kind !== 'runs') {
    // A system that stops at one of GNU's extensions still has patterns worth debugging.
    const { regexes, files } = system === 'gnu' ? call : read(invocation, 'gnu');
    return regexes.length > call.regexes.length ? { ...call, regexes, files } : call;
  }
  if (!invocation.bytes || invocation.args.every(isAscii)) return call;
  // Places count characters, so only the running is left to the call as bytes.
  const raw = read({ ...invocation, args: invocation.args.map(toBytes) }, system);
  if (raw.kind === 'runs') return { ...call, start: raw.start };
  return { ...raw, regexes: call.regexes, problem: { message: raw.problem.message, place: null } };
}
