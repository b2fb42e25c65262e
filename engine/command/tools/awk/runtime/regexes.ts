/** The regexes of a run. Every text that one is tried on passes through `RunningRegex.on`, which tells the probe. */
import { msg } from '../../../../message.ts';
import { visitNodes } from '../../../../syntax/ast.ts';
import type { Matcher, ToolMatch } from '../../../../systems/matcher.ts';
import type { CallRegex } from '../../../pipeline/call.ts';
import { localeRisks } from '../../../pipeline/locales.ts';
import { doubt, type Place, refusal } from '../../../pipeline/problem.ts';
import {
  type Compiled,
  readingOf,
  receivedPattern,
  settingsOf,
  type TextCheck,
  textCheckFor,
} from '../../../pipeline/regexes.ts';
import type { Streams } from '../../../pipeline/stage.ts';
import { groupNote } from '../versions.ts';
import { type RunState, TURN } from './state.ts';

/** The most regexes from strings that are kept, and the work that it counts as to compile one. */
const KEPT = 500;
const COMPILING = 4000;
/** Settling groups a second time, by the rules of POSIX, is not worth slowing a long run for. */
const MOST_GROUPS_COMPARED = 5000;

export class RunningRegex {
  /** By whether case is ignored. */
  private readonly variants: (Compiled | undefined)[] = [];
  /** It has an anchor, so a search depends on where the text is taken to start. Known once it is compiled. */
  hasAnchor = false;
  private groupsCompared = 0;

  constructor(
    private readonly state: RunState,
    private readonly check: TextCheck,
    readonly source: CallRegex,
    /** The probe's index, if the probe is on this regex, and otherwise one that is no regex's. */
    private readonly index: number,
    private readonly mayBeBasic: boolean,
    private readonly onMatch?: () => void,
  ) {}

  get compiled(): Compiled {
    return (this.variants[Number(this.state.ignoreCase)] ??= this.compile());
  }

  /** The matcher to try on `text`. */
  on(text: string): Matcher {
    const { state, compiled } = this;
    state.spend(text.length + TURN);
    if (this.index >= 0 || !state.isAscii) this.report(text);
    if (this.onMatch && compiled.matcher.exec(text)) this.onMatch();
    return compiled.matcher;
  }

  report(text: string, origin = this.state.origin): void {
    this.check(this.compiled, { text, origin }, this.index >= 0 ? this.index : NaN);
  }

  /** To be called for each group of a match that the program reads. */
  readsGroup(match: ToolMatch, group: number): void {
    if (this.groupsCompared++ < MOST_GROUPS_COMPARED)
      this.state.versionNote ??= groupNote(this.source, match, group);
  }

  test(text: string): boolean {
    return this.on(text).test(text);
  }

  private compile(): Compiled {
    const { state, index } = this;
    const { system, invocation } = state.program;
    const regex = { ...this.source, ignoreCase: state.ignoreCase };
    const [pattern, place] = [receivedPattern(regex), { argument: regex.argument, span: regex.span }];
    const settings = settingsOf(regex, system, state.isBytes);
    state.spend(COMPILING + pattern.length * TURN);
    let reading = readingOf(pattern, settings);
    if ('error' in reading && this.mayBeBasic && state.dialect.meet('fallsBackToBasic'))
      reading = readingOf(pattern, { ...settings, syntax: 'bre' });
    const risks = invocation.locales ? localeRisks(reading.parsed, regex, invocation.locales, system) : [];
    const lasting = risks.find(({ characters }) => !characters);
    if (lasting) throw doubt(lasting.message, place);
    if ('unknown' in reading) throw doubt(reading.unknown, place);
    if ('error' in reading && reading.code === 'EESCAPE' && !state.quirks.refusesLastBackslash)
      throw state.unknown(pattern, place);
    if ('error' in reading)
      throw refusal(
        msg`${state.title} rejects the regex \`${pattern}\`. ${reading.error}`,
        place,
        undefined,
        'invalid-pattern',
      );
    visitNodes(reading.parsed.root, ({ type }) => {
      this.hasAnchor ||= type === 'assertion';
    });
    return { regex, index, matcher: reading.matcher, risks };
  }
}

export class Regexes {
  private readonly check: TextCheck;
  private readonly probed: number;

  constructor(
    private readonly state: RunState,
    private readonly streams: Streams,
  ) {
    this.check = textCheckFor(streams, state.isBytes);
    this.probed = streams.probe.regex?.index ?? -1;
  }

  private indexAt({ argument, span }: Place): number {
    return this.state.program.regexes.findIndex(
      (regex) => regex.argument === argument && regex.span[0] === span[0],
    );
  }

  /** The regex between slashes at a place. */
  slashed(place: Place): RunningRegex {
    const index = this.indexAt(place);
    const source = this.state.program.regexes[index];
    const { matched } = this.streams.probe;
    const onMatch = matched && ((): void => matched(index, this.state.recordsRead));
    return new RunningRegex(
      this.state,
      this.check,
      source,
      index === this.probed ? index : -1,
      false,
      onMatch,
    );
  }

  /**
   * For one place where strings are used as regexes. A string that is written there is that regex of the call.
   * One that comes by way of a variable is any regex of the call that has the same text and is not used in place.
   */
  fromStrings(place: Place, isSeparator = false): (pattern: string) => RunningRegex {
    const { state, probed } = this;
    const { regexes } = state.program;
    const kept = new Map<string, RunningRegex>();
    const own = regexes[this.indexAt(place)];
    const target = probed >= 0 ? regexes[probed] : undefined;
    const make = (pattern: string): RunningRegex => {
      const isProbed = own?.isDirect
        ? own === target
        : target?.isDirect === false && target.received === pattern;
      const source: CallRegex = {
        ...{
          tool: 'awk',
          syntax: 'ere',
          ignoreCase: false,
          multiline: false,
          whole: null,
          delimiter: null,
          role: 'pattern',
        },
        ...{ ...place, pattern, received: pattern, flavour: state.quirks.stringFlavour },
      };
      if (pattern.includes('\0') && !state.quirks.hasExtensions) throw state.unknown('\\0', place);
      if (kept.size === KEPT) kept.clear();
      const regex = new RunningRegex(state, this.check, source, isProbed ? probed : -1, !isSeparator);
      kept.set(pattern, regex);
      return regex;
    };
    return (pattern) => kept.get(pattern) ?? make(pattern);
  }
}
