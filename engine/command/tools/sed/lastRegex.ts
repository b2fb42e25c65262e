/**
 * What the empty regex stands for. GNU and macOS take the regex that was last tried. In BusyBox an empty
 * address is the address before it in the script, and an empty `s` takes the last `s` that ran or the last
 * first address that selected a line.
 */
import { msg } from '../../../message.ts';
import type { Compiled } from '../../pipeline/regexes.ts';
import type { ScriptRegex, SedAddress, SedCommand } from './commands.ts';
import type { SedScript } from './script.ts';

function regexOf(address: SedAddress | null): ScriptRegex | null {
  return address?.type === 'regex' ? address.regex : null;
}

export class LastRegex {
  private last: Compiled | null = null;
  /** BusyBox only: each address's regex. */
  private readonly fixed = new Map<ScriptRegex, Compiled | null>();
  private readonly firsts = new Set<ScriptRegex | null>();

  constructor(
    private readonly script: SedScript,
    commands: readonly SedCommand[],
  ) {
    if (!script.quirks.fixesEmptyAddress) return;
    for (const { first, last } of commands) {
      this.firsts.add(regexOf(first));
      for (const regex of [regexOf(first), regexOf(last)]) {
        if (regex) this.fixed.set(regex, (this.last = this.resolve(regex)));
      }
    }
  }

  resolve(regex: ScriptRegex): Compiled {
    const compiled = regex.compiled ?? this.fixed.get(regex) ?? this.last;
    if (!compiled) {
      const [start, end] = regex.span;
      throw this.script.refusal(msg`An empty regex reuses the last regex, but no regex has been used yet.`, [
        start - 1,
        end + 1,
      ]);
    }
    if (!this.fixed.has(regex)) this.last = compiled;
    return compiled;
  }

  /** An address has matched. */
  matched(regex: ScriptRegex): void {
    if (this.firsts.has(regex)) this.last = this.fixed.get(regex)!;
  }

  /** A command is about to run. */
  enter({ first, name }: SedCommand): void {
    if (first?.type === 'regex' && name !== '{') this.matched(first.regex);
  }
}
