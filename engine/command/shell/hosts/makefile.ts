/** Finds the commands of a Makefile, in its recipes and in `$(shell …)`, as GNU make would hand them to a shell. */
import { msg } from '../../../message.ts';
import { type Around, startedBy } from '../around.ts';
import { type Char, derive, textOf, type Traced } from '../traced.ts';
import { extentOf, type HostFile, spelledRegion } from './file.ts';
import { endOfReference, joined, type MakeLine, makeLinesOf } from './makeLines.ts';

type Assignment = Extract<MakeLine, { kind: 'assignment' }>;

const DEEPEST = 40;
/** Such as `$(Q)` before a command, which is `@` or nothing. */
const SILENCER = /^\$(Q|[({](Q|AT|V|SILENT|silent|hide|NOECHO|QUIET\w*|(AM_)?V_\w+)[)}])(?![/=])/;

const depthOf = (text: string, open: string, close: string): number =>
  text.split(open).length - text.split(close).length;

/** A line feed can stand only in a recipe, and only after a backslash. Any other would end the command. */
function spelled(text: string, line: MakeLine): string | null {
  const doubled = text.replaceAll('$', '$$$$');
  if (line.kind !== 'recipe') return text.includes('\n') ? null : doubled.replaceAll('#', '\\#');
  return /(?<!\\)(\\\\)*\n/.test(text) ? null : doubled.replaceAll('\n', `\n${line.prefix}`);
}

class MakefileReader {
  /** Null for a variable whose value depends on what make is asked to do. */
  private readonly definitions = new Map<string, Assignment | null>();
  private readonly values = new Map<Assignment, Traced | undefined>();
  private readonly used = new Set<Assignment>();
  /** The variables that `$(call …)` gives a `$1`. */
  private readonly called: Set<string>;
  private readonly exported = new Map<string, Traced>();
  private readonly targets = new Set<string>();
  private readonly pending: (() => void)[] = [];
  private depth = 0;

  constructor(
    private readonly file: HostFile,
    private readonly lines: readonly MakeLine[],
    private readonly host: string,
  ) {
    this.called = new Set([...host.matchAll(/\$[({]call\s+([^\s,)}]+)/g)].map(([, name]) => name));
    const includes = /^ *(-|s)?include\s/m.test(host);
    for (const line of lines) {
      if (line.kind === 'rule') this.targets.add(textOf(line.chars).replace(/\s*:.*/s, ''));
      if (line.kind === 'define') this.definitions.set(line.name, null);
      if (line.kind !== 'assignment') continue;
      const { name, operator, conditions, isLocal } = line;
      const isOpen = /[+!]/.test(operator) || (operator === '?=' && includes);
      const isSure = !isOpen && !isLocal && conditions.length === 0 && !this.definitions.has(name);
      this.definitions.set(name, isSure ? line : null);
    }
  }

  private valueOf(definition: Assignment): Traced | undefined {
    if (!this.values.has(definition)) {
      // A variable that names itself has no value.
      this.values.set(definition, undefined);
      this.values.set(definition, this.expand(definition.value, definition));
    }
    return this.values.get(definition);
  }

  private variable(name: string, line?: MakeLine): Traced | undefined {
    const definition = this.definitions.get(name);
    if (!definition || this.depth >= DEEPEST) return undefined;
    const isImmediate = line?.kind === 'assignment' && line.operator.includes(':');
    if (isImmediate && definition.chars[0].span[0] > line.chars[0].span[0]) return undefined;
    this.used.add(definition);
    return this.valueOf(definition);
  }

  private reference(written: Traced, following: string, line: MakeLine): Traced {
    const { file } = this;
    const text = textOf(written);
    if (text === '$$' || text === '$') return derive(written, '$');
    const inside = text.length === 2 ? written.slice(1) : joined(written.slice(2, -1));
    const name = textOf(inside);
    if (text.length === 2 && !this.definitions.has(name)) {
      const isArgument = /\d/.test(name) && 'name' in line && this.called.has(line.name);
      if (!isArgument && !/[@<^*?+%|]/.test(name) && !(/[A-Z]/.test(name) && !/\w/.test(following))) {
        file.lostDollars.push(extentOf(written));
        return written;
      }
    }
    if (!/[\s$]/.test(name))
      return file.expand(written, /^\w+$/.test(name) ? name : text, this.variable(name, line));
    const [head, called] = /^(?:([\w-]+)\s+)?/.exec(name)!;
    if (called === 'shell') this.shell('$(shell …)', inside.slice(head.length), line, text[1]);
    else if (this.depth < DEEPEST) {
      const operands = textOf(this.expand(inside, line));
      const reason = msg`Leftmost does not evaluate make’s functions.`;
      if (called && !/^(info|warning|error)$/.test(called))
        file.skipped.push({ name: `$(${called} …)`, span: extentOf(written), reason, text: operands });
    }
    return file.expand(written, text);
  }

  private expand(chars: Traced, line: MakeLine): Char[] {
    const text = textOf(chars);
    const pieces: Traced[] = [];
    let at = 0;
    this.depth++;
    for (let start; (start = text.indexOf('$', at)) >= 0;) {
      const end = endOfReference(text, start);
      pieces.push(chars.slice(at, start), this.reference(chars.slice(start, end), text[end] ?? '', line));
      at = end;
    }
    this.depth--;
    return [...pieces, chars.slice(at)].flat();
  }

  private shell(name: string, written: Traced, line: MakeLine, open?: string): void {
    if (written.length === 0 || this.depth >= DEEPEST) return;
    const chars = this.expand(written, line);
    // Its status is lost, and before make 4.4 it gets none of the file's variables.
    this.pending.push(() => this.run(name, chars, { conditions: line.conditions, exitsOnError: false }));
    if (!open) return;
    const close = open === '(' ? ')' : '}';
    // make finds its end by counting brackets, whatever quotes they are in.
    this.file.regions.push(
      spelledRegion(extentOf(written), (text, span) =>
        /[\n#]/.test(text) || depthOf(text, open, close) !== depthOf(this.host.slice(...span), open, close)
          ? null
          : text.replaceAll('$', '$$$$'),
      ),
    );
  }

  /** The words that start the shell. Null where they are not known. */
  private shellWords(): string[] | null {
    const words = (name: string, usual: string): string[] | undefined => {
      const value = this.definitions.has(name) ? this.variable(name) : null;
      if (value === null) return [usual];
      return value?.some(({ given }) => given) ? undefined : value && textOf(value).trim().split(/\s+/);
    };
    const shell = words('SHELL', '/bin/sh');
    return shell
      ? [...shell, ...(words('.SHELLFLAGS', this.targets.has('.POSIX') ? '-ec' : '-c') ?? [])]
      : null;
  }

  private run(name: string, chars: Traced, around: Partial<Around>, variables?: Map<string, Traced>): void {
    if (chars.length === 0) return;
    const words = this.shellWords();
    const started = words ? startedBy(words) : {};
    const reason = msg`\`${words?.[0] ?? ''}\` runs this part, and Leftmost cannot tell whether that is a POSIX shell.`;
    if (started) this.file.parts.push({ name, chars, variables, around: { ...started, ...around } });
    else this.file.skipped.push({ name, span: extentOf(chars), reason });
  }

  /** One line of a recipe, or all of them with `.ONESHELL`. */
  private recipe(lines: readonly MakeLine[]): void {
    let isProbe = false;
    const texts = lines.map((line, at) => {
      const lead = /^[\s@+-]*/.exec(textOf(line.chars))![0];
      const silencer = SILENCER.exec(textOf(line.chars).slice(lead.length))?.[0] ?? '';
      const rest = this.expand(line.chars.slice(lead.length + silencer.length), line);
      const more = /^[\s@+-]*/.exec(textOf(rest))![0];
      isProbe ||= at === 0 && (lead + more).includes('-');
      const end = at < lines.length - 1 ? derive(line.chars.slice(-1), '\n') : [];
      return [...rest.slice(more.length), ...end];
    });
    const { conditions } = lines[0];
    this.pending.push(() => this.run('recipe', texts.flat(), { conditions, isProbe }, this.exported));
  }

  private export(name: string): void {
    const value = this.variable(name);
    if (value) this.exported.set(name, value);
  }

  read(): void {
    const { file, lines } = this;
    const isOneShell = this.targets.has('.ONESHELL');
    const recipes = new Map<number | MakeLine, MakeLine[]>();
    for (const line of lines) {
      const span = extentOf(line.chars);
      if (line.kind === 'recipe') {
        const key = isOneShell ? line.rule : line;
        if (!recipes.get(key)?.push(line)) recipes.set(key, [line]);
      } else if (line.kind === 'define') {
        const reason = msg('Leftmost does not read the text of a `define`.');
        file.skipped.push({ name: line.name, span, reason, text: textOf(line.chars) });
      } else if (line.kind === 'unknown')
        file.skipped.push({
          name: textOf(line.chars).trim().split(/\s/)[0],
          span,
          reason: msg`make would reject this line. A recipe line must begin with a tab.`,
        });
      else if (line.kind !== 'assignment') {
        this.expand(line.chars, line);
        const names = /^\s*export\s(.*)/.exec(textOf(line.chars))?.[1].match(/\w+/g) ?? [];
        for (const name of names) this.export(name);
      } else if (line.operator === '!=') this.shell(line.name, line.value, line);
      else {
        const value = this.valueOf(line);
        if (value) file.assignments.push({ name: line.name, value, source: line.chars });
        if (line.isExported) this.export(line.name);
      }
    }
    for (const recipe of recipes.values()) this.recipe(recipe);
    for (const run of this.pending) run();
    file.parts.sort(
      (a, b) => (a.chars[0].via ?? a.chars[0].span)[0] - (b.chars[0].via ?? b.chars[0].span)[0],
    );

    for (const line of lines) {
      const span = extentOf(line.chars);
      file.regions.push(spelledRegion(span, (text) => spelled(text, line)));
      if (line.kind !== 'assignment' || this.used.has(line)) continue;
      const reason = msg`Leftmost cannot tell where this value is used.`;
      const text = textOf((this.values.get(line) ?? []).filter(({ given }) => !given));
      file.skipped.push({ name: line.name, span, reason, text });
    }
  }
}

export function readMakefile(chars: Traced, file: HostFile, host: string): void {
  new MakefileReader(file, makeLinesOf(chars), host).read();
}
