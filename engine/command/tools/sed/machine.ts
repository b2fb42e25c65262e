/** Runs a sed script: the cycle, the two spaces, and the output. */
import { msg, sentences } from '../../../message.ts';
import type { Edit } from '../../../syntax/edits.ts';
import { CycleLog, type ScriptStep } from '../../pipeline/cycles.ts';
import type { Option, Value } from '../../pipeline/getopt.ts';
import { OVERHEAD, RUN_LIMITS, SLICE } from '../../pipeline/limits.ts';
import { doubt } from '../../pipeline/problem.ts';
import { LineWriter, RecordReader } from '../../pipeline/records.ts';
import { type Compiled, type TextCheck, textCheckFor } from '../../pipeline/regexes.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import { TrackedText } from '../../pipeline/tracked.ts';
import type { ScriptRegex, SedCommand, Substitution } from './commands.ts';
import { LastRegex } from './lastRegex.ts';
import { listing } from './listing.ts';
import { missingGroup } from './operands.ts';
import { missingLabel, unclosedBlock } from './parse.ts';
import type { SedQuirks } from './quirks.ts';
import { type CurrentLine, type Range, selects } from './ranges.ts';
import type { SedScript } from './script.ts';
import { SubstitutionRun, transliterate } from './substitute.ts';

export interface SedArguments {
  given: Option[];
  pieces: Value[];
  files: Value[];
  inPlace: Option | undefined;
}

export interface SedProgram extends SedArguments {
  script: SedScript;
  commands: readonly SedCommand[];
  isQuiet: boolean;
  /** What ends a line: a NUL with `-z`. */
  end: '\n' | '\0';
  /** Where `l` folds. */
  width: number;
  /** What `F` prints, if that is known. */
  fileName: string | null;
}

/** A space remembers whether its line had a terminator, and is printed without one if not. */
interface Space {
  body: TrackedText;
  end: string;
}

/** Where a command leaves the cycle: at the next command, having failed or not, or at one of its ends. */
type Next = 'next' | 'failed' | 'print' | 'discard' | 'restart' | 'quit' | { jump: number };

export class SedMachine implements CurrentLine {
  line = 0;
  isLast = false;
  private readonly quirks: SedQuirks;
  private readonly script: SedScript;
  private readonly reader: RecordReader;
  private readonly writer: LineWriter;
  private readonly witness: TextCheck;
  private readonly ranges: Range[];
  private readonly lastRegex: LastRegex;
  private readonly log: CycleLog | undefined;
  private space: Space;
  private hold: Space;
  /** The input line that was read last. */
  private origin = -1;
  private appended: string[] = [];
  private hasReplaced = false;
  private owesNewline = false;
  private status = 0;
  private room: number = RUN_LIMITS.growth;
  private sinceRead = { commands: 0, scanned: 0 };
  private work = 0;

  constructor(
    private readonly program: SedProgram,
    private readonly streams: Streams,
  ) {
    const { script, commands, end } = program;
    this.script = script;
    this.quirks = script.quirks;
    this.reader = new RecordReader(streams.input, this.quirks.nulEndsLine ? 'either' : end, script.bytes);
    this.writer = new LineWriter(streams.output, script.bytes);
    this.witness = textCheckFor(streams, script.bytes);
    this.ranges = commands.map(() => ({ isActive: false, isSpent: false, endLine: 0 }));
    this.lastRegex = new LastRegex(script, commands);
    this.log = streams.probe.log instanceof CycleLog ? streams.probe.log : undefined;
    this.space = this.hold = { body: TrackedText.written('', -1), end };
  }

  *run(): Stage {
    const { commands } = this.program;
    let flow: Next = 'next';
    while (flow !== 'quit') {
      while (!this.reader.isReady) yield 'hungry';
      if (this.reader.isOver) break;
      this.hasReplaced = false;
      this.space = this.reader.take()!;
      while (!this.reader.isReady) yield 'hungry';
      this.noteRead(this.space.body);
      this.log?.begin(this.space.body, this.hold.body);
      flow = 'print';
      for (let index = 0; index < commands.length;) {
        const command = commands[index];
        const isSelected = selects(command, this.ranges[index], this, this.quirks);
        let outcome: Next;
        if (!isSelected) outcome = command.name === '{' ? this.skipBlock(command) : 'next';
        else {
          this.lastRegex.enter(command);
          if (command.name === 's') {
            const substitution = this.substitution(command);
            while (substitution.advance()) yield 'busy';
            outcome = this.replace(command, substitution.edits);
          } else if (command.name === 'n' || command.name === 'N') outcome = yield* this.next(command.name);
          else outcome = this.perform(command, this.ranges[index]);
        }
        if (this.log)
          this.list(this.log, command, !isSelected ? 'skipped' : outcome === 'failed' ? 'failed' : 'ran');
        if (this.account(command)) yield 'busy';
        if (typeof outcome === 'object') index = outcome.jump;
        else if (outcome === 'next' || outcome === 'failed') index++;
        else if (outcome === 'restart') {
          this.log?.end(this.hold.body);
          this.log?.begin(this.space.body, this.hold.body);
          index = 0;
        } else {
          flow = outcome;
          break;
        }
      }
      if (flow === 'print') this.autoprint();
      this.flush();
      this.log?.end(this.hold.body);
      if (commands.length === 0 && this.line % 256 === 0) yield 'busy';
    }
    this.writer.close();
    return { status: this.status };
  }

  matches(regex: ScriptRegex): boolean {
    const isFound = this.tried(regex).matcher.test(this.space.body.text);
    if (isFound) this.lastRegex.matched(regex);
    return isFound;
  }

  private tried(regex: ScriptRegex): Compiled {
    const { body } = this.space;
    const compiled = this.lastRegex.resolve(regex);
    this.witness(compiled, body, regex.index);
    if (compiled.regex.multiline && this.program.end === '\0' && /[\n\0]/.test(body.text)) {
      throw this.script.doubt(msg('Leftmost does not support the flag `M` together with `-z`.'), regex.span);
    }
    this.scan(body.text.length);
    const { matched } = this.streams.probe;
    if (matched && compiled.matcher.test(body.text)) matched(regex.index, this.line);
    return compiled;
  }

  /** The reader must be ready again, to tell whether this line is the last. */
  private noteRead(body: TrackedText): void {
    this.isLast = this.reader.isOver;
    this.line++;
    this.origin = body.origin;
    this.room += RUN_LIMITS.growthPerCharacter * (body.text.length + 1);
    this.sinceRead.commands = this.sinceRead.scanned = 0;
    this.log?.read(body, this.line);
  }

  private *next(name: 'n' | 'N'): Stage<Next> {
    const { quirks } = this;
    if (name === 'n') this.autoprint();
    if (this.isLast) return name === 'N' && !quirks.dropsLastLine ? 'print' : 'discard';
    this.flush();
    if (quirks.forgetsReplacement.includes(name)) this.hasReplaced = false;
    const { body, end } = this.reader.take()!;
    while (!this.reader.isReady) yield 'hungry';
    this.noteRead(body);
    this.space = { body: name === 'n' ? body : this.joined(this.space.body, body), end };
    return 'next';
  }

  private substitution(command: SedCommand & Substitution): SubstitutionRun {
    const { script } = this;
    const { matcher } = this.tried(command.regex);
    const missing = !command.regex.compiled && missingGroup(script, command, matcher.groupCount);
    if (missing && this.quirks.missingGroup === 'refused') throw missing;
    if (missing)
      throw doubt(
        sentences(missing.problem.message, msg`GNU sed rejects this only in some cases.`),
        missing.problem.place,
      );
    return new SubstitutionRun(command, matcher, this.space.body.text, script, this.room);
  }

  private replace(command: SedCommand & Substitution, edits: Edit[] | null): Next {
    const { body, end } = this.space;
    if (!edits) return 'failed';
    this.space = { body: body.replace(edits), end };
    this.hasReplaced = true;
    if (command.executes || command.file) this.reachOut(command, command.executes ? 'e' : 'w', command.file);
    if (command.prints) this.print(this.space.body, end);
    return 'next';
  }

  private perform(command: SedCommand, range: Range): Next {
    const { quirks, space, hold, program } = this;
    const { body } = space;
    switch (command.name) {
      case 'a':
        this.appended.push(command.text);
        this.scan(command.text.length);
        return 'next';
      case 'i':
        this.insert(command.text);
        return 'next';
      case 'c': {
        const hasEnded = quirks.changesCutRange ? this.endsCutRange(command, range) : !range.isActive;
        if (hasEnded) this.insert(command.text);
        return 'discard';
      }
      case 'd':
        return 'discard';
      case 'D': {
        const cut = body.text.indexOf(program.end);
        if (cut < 0) return 'discard';
        this.space = { body: body.slice(cut + 1), end: space.end };
        return 'restart';
      }

      case 'g':
        this.space = { body: hold.body, end: quirks.terminator === 'held' ? hold.end : space.end };
        return 'next';
      case 'G':
      case 'x':
        if (command.name === 'x') this.hold = space;
        this.space = {
          body: command.name === 'x' ? hold.body : this.joined(body, hold.body),
          end: { held: hold.end, own: space.end, newline: '\n' }[quirks.terminator],
        };
        return 'next';
      case 'h':
      case 'H':
        this.hold = command.name === 'h' ? space : { body: this.joined(hold.body, body), end: space.end };
        return 'next';
      case 'p':
      case 'P': {
        const cut = command.name === 'P' ? body.text.indexOf(program.end) : -1;
        this.print(
          cut < 0 ? body : body.slice(0, cut),
          cut < 0 && quirks.terminator !== 'newline' ? space.end : program.end,
        );
        return 'next';
      }
      case 'l':
        if (quirks.listing !== 'prints nothing')
          this.say(listing(body.text, command.number ?? program.width, program.end, this.script));
        return 'next';
      case '=':
        if (quirks.terminator === 'newline')
          this.emit(TrackedText.written(String(this.line), this.origin), '\n');
        else this.say(String(this.line));
        return 'next';
      case 'F':
        if (program.fileName === null)
          throw this.script.doubt(
            msg('`F` prints the file name, but the subject has no file name.'),
            command.span,
          );
        this.say(program.fileName);
        return 'next';
      case 'q':
      case 'Q':
        this.status = (command.number ?? 0) % 256;
        if (command.name === 'Q') this.appended = [];
        else this.autoprint();
        if (command.name === 'q' && quirks.addsNewline === 'always') this.payNewline();
        return 'quit';
      case 'y':
        this.space = { body: body.replace(transliterate(command.pairs, body.text)), end: space.end };
        this.scan(body.text.length);
        return 'next';
      case 'z':
        this.space = { body: TrackedText.written('', this.origin), end: space.end };
        return 'next';
      case 'b':
      case 't':
      case 'T': {
        const { hasReplaced } = this;
        if (command.name === 't' || quirks.forgetsReplacement.includes(command.name))
          this.hasReplaced = false;
        if (command.name !== 'b' && hasReplaced !== (command.name === 't')) return 'failed';
        if (command.target < 0) throw missingLabel(this.script, command, command.label, program.commands);
        return { jump: command.target };
      }
      case 'e':
      case 'r':
      case 'R':
      case 'w':
      case 'W':
        this.reachOut(command, command.name, command.file);
        return 'next';
      default:
        return 'next';
    }
  }

  /** Apple's `c` also prints for a range that the input cuts short, and never on a line outside one. */
  private endsCutRange({ last, negated }: SedCommand, range: Range): boolean {
    return !last || this.isLast || (!negated && !range.isActive);
  }

  private skipBlock(command: SedCommand): Next {
    if (command.target < 0) throw unclosedBlock(this.script, command, this.program.commands);
    return { jump: command.target };
  }

  /** Nothing outside is ever touched. A file that is only written leaves the output as it is. */
  private reachOut({ span }: SedCommand, name: string, file: string | null): void {
    const writes = name === 'w' || name === 'W';
    if (writes && !/^\/(dev\/(stdout|tty|fd\/1)|proc\/self\/fd\/1)$/.test(file!)) return;
    const message = writes
      ? msg`\`${name}\` writes to \`${file!}\`, so Leftmost does not run it.`
      : name === 'e'
        ? msg('`e` runs a shell command, so Leftmost does not run it.')
        : msg`\`${name}\` reads \`${file!}\`, so Leftmost does not run it.`;
    throw this.script.doubt(message, span);
  }

  private joined(before: TrackedText, after: TrackedText): TrackedText {
    return before.plus(this.program.end).concat(after);
  }

  private emit(body: TrackedText, end: string): void {
    const { lines } = this.streams.output;
    const first = lines.length;
    this.writer.write(body, end);
    // Text with no newline after it waits in the writer, and is part of the next line.
    this.log?.print(body.text + end, [first, lines.length + Number(end !== '\n')]);
    this.scan(body.text.length);
  }

  private payNewline(): void {
    if (this.owesNewline) this.writer.write(TrackedText.of('', this.origin), this.program.end);
    this.owesNewline = false;
  }

  private print(body: TrackedText, end: string): void {
    this.payNewline();
    this.emit(body, end);
    const { addsNewline } = this.quirks;
    this.owesNewline =
      end === '' && addsNewline !== 'never' && (addsNewline === 'always' || body.text !== '');
  }

  private autoprint(): void {
    if (!this.program.isQuiet) this.print(this.space.body, this.space.end);
  }

  private say(text: string, end: string = this.program.end): void {
    this.print(TrackedText.written(text, this.origin), end);
  }

  private insert(text: string): void {
    if (text !== '') this.say(text.slice(0, -1));
  }

  private flush(): void {
    if (this.appended.length === 0) return;
    for (const text of this.appended.splice(0)) {
      if (text === '') this.payNewline();
      else this.say(text.slice(0, -1), '\n');
    }
  }

  private list(log: CycleLog, command: SedCommand, outcome: ScriptStep['outcome']): void {
    const { name, span } = command;
    if (name === ':' || name === '}' || log.isComplete) return;
    log.step({
      place: this.script.place(span),
      name,
      source: this.script.text.slice(...span),
      space: this.space.body.text,
      hold: this.hold.body.text,
      queued: name === 'a' && outcome === 'ran' ? command.text : '',
      outcome,
    });
  }

  private scan(characters: number): void {
    this.sinceRead.scanned += characters;
    this.work += characters;
  }

  /** Holds the run to its limits, and says whether it is time to pause. */
  private account({ span }: SedCommand): boolean {
    const { sinceRead, space, hold, writer, room } = this;
    const { commands, scanned } = RUN_LIMITS;
    if (++sinceRead.commands > commands)
      throw this.script.doubt(
        msg`The script ran ${commands} commands on line ${this.line} without reading another line, which is Leftmost’s limit. The script may loop forever.`,
        span,
      );
    if (sinceRead.scanned > scanned)
      throw this.script.doubt(
        msg`The script processed ${scanned} characters on line ${this.line} without reading another line, which is Leftmost’s limit. The script may loop forever.`,
        span,
      );
    if (Math.max(space.body.text.length, hold.body.text.length, writer.size) > room)
      throw this.script.doubt(
        msg`The text grew past ${room} characters, which is Leftmost’s limit for this input. The text may grow forever.`,
        span,
      );
    if ((this.work += OVERHEAD) < SLICE) return false;
    this.work = 0;
    return true;
  }
}
