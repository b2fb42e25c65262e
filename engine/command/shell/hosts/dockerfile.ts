/** Finds the commands of a Dockerfile, each with the image, the shell and the variables of its stage. */
import { parse } from 'unbash';
import { msg } from '../../../message.ts';
import type { System } from '../../../systems/tools.ts';
import { shebangOf, startedBy } from '../around.ts';
import { type Char, derive, linesOf, textOf, type Traced, unescape, within } from '../traced.ts';
import { extentOf, type HostFile, replaced, spelledRegion, textAfter } from './file.ts';
import { isWindowsImage, systemOfImage } from './images.ts';

const KEYWORDS =
  /^(ADD|ARG|CMD|COPY|ENTRYPOINT|ENV|EXPOSE|FROM|HEALTHCHECK|LABEL|MAINTAINER|ONBUILD|RUN|SHELL|STOPSIGNAL|USER|VOLUME|WORKDIR)$/;
const WORDS = /(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\$\{[^}]*\}|\S)+/gs;
const HEREDOC = /^\d*<<(-?)(["']?)([^<"']+)\2$/;

interface Instruction {
  keyword: string;
  /** Its lines joined, without the keyword and the flags. */
  rest: Traced;
  whole: Traced;
  /** `lines` end with the closing word. */
  heredocs: { lines: Traced[]; isClosed: boolean; stripsTabs: boolean }[];
}

interface Stage {
  system: System | null;
  shell: string[];
  /** What `ENV` set, and what `ARG` did. Undefined stands for a value that is not known. */
  env: Map<string, Traced | undefined>;
  args: Map<string, Traced | undefined>;
}

const wordsOf = (chars: Traced): Traced[] =>
  [...textOf(chars).matchAll(WORDS)].map(({ 0: text, index }) => chars.slice(index, index + text.length));

function instructionsOf(chars: Traced, escape: string): Instruction[] {
  const lines = linesOf(chars);
  const continuation = new RegExp(`(?<![${escape}${escape}])[${escape}${escape}][ \t]*\n?$`);
  const instructions: Instruction[] = [];
  for (let at = 0; at < lines.length;) {
    const pieces: Traced[] = [];
    for (let isOpen = true; isOpen && at < lines.length; at++) {
      const text = textOf(lines[at]);
      if (/^\s*(#|$)/.test(text)) continue;
      const end = continuation.exec(text)?.index;
      isOpen = end !== undefined;
      pieces.push(lines[at].slice(pieces.length === 0 ? text.search(/\S/) : 0, end ?? text.trimEnd().length));
    }
    const whole = pieces.flat();
    if (whole.length === 0) continue;
    const [head, word] = /^\s*(?:ONBUILD\s+)?(\S*)\s*(?:--(?:"[^"]*"|\S)+\s*)*/i.exec(textOf(whole))!;
    const [keyword, rest] = [word.toUpperCase(), whole.slice(head.length)];
    const heredocs = (/^(RUN|COPY|ADD)$/.test(keyword) ? wordsOf(rest) : []).flatMap((each) => {
      const [, dash, , name] = HEREDOC.exec(textOf(each)) ?? [];
      if (!name) return [];
      const [start, lead] = [at, dash ? /^\t+|\n/g : /\n/g];
      while (at < lines.length && textOf(lines[at]).replace(lead, '') !== name) at++;
      return [{ isClosed: at < lines.length, lines: lines.slice(start, ++at), stripsTabs: dash !== '' }];
    });
    instructions.push({ keyword, rest, whole, heredocs });
  }
  return instructions;
}

function jsonWords(text: string): string[] | null {
  if (!text.startsWith('[')) return null;
  try {
    const words = JSON.parse(text) as unknown[];
    return words.every((word) => typeof word === 'string') ? words : null;
  } catch {
    return null;
  }
}

/** `["a", "b"]` as the line `"a" "b"`, which gives a program the same arguments. */
function asShellLine(json: Traced): Traced {
  return replaced(json, /"(?:\\.|[^"\\])*"|[^"]/gs, (found) => {
    if (found.length === 1) return derive(found, ' ');
    const inside = unescape(found.slice(1, -1), undefined, /\\u.{4}|\\./g, (text) => JSON.parse(`"${text}"`));
    const quoted = replaced(inside, /[$`"\\]/g, (char) => derive(char, `\\${char[0].text}`));
    return [found[0], ...quoted, found.at(-1)!];
  });
}

/** Null unless the line is one program with plain arguments. */
function asJson(line: string): string | null {
  const { commands, errors } = parse(line);
  const command = commands[0]?.command;
  if (errors || commands.length !== 1 || command.type !== 'Command' || !command.name) return null;
  const words = [command.name, ...command.suffix].map((word) =>
    word.type === 'Word' &&
    !/[$`]/.test(word.text.replace(/\\.|'[^']*'|"(?:\\.|\$(?![\w{(])|[^"$`\\])*"/gs, ''))
      ? JSON.stringify(word.value)
      : null,
  );
  return words.includes(null) || command.prefix.length > 0 ? null : `[${words.join(', ')}]`;
}

class DockerfileReader {
  private readonly globals: Stage = { system: null, shell: ['/bin/sh'], env: new Map(), args: new Map() };
  private readonly stages = new Map<string, Stage>();
  private stage = this.globals;
  /** Those of `RUN`, until they change. */
  private variables: ReadonlyMap<string, Traced> | null = null;

  constructor(
    private readonly file: HostFile,
    private readonly escape: string,
  ) {}

  /** A word as Docker reads it in `ENV`, `ARG` and `FROM`. */
  private valueOf(word: Traced, stage: Stage, quoting: 'bare' | 'double' = 'bare'): Char[] {
    const escaped = `[${this.escape}${this.escape}]${quoting === 'bare' ? '.' : `["$${this.escape}${this.escape}]`}`;
    const quotes = quoting === 'bare' ? String.raw`|'[^']*'|"(?:${escaped}|[^"])*"` : '';
    const pieces = new RegExp(String.raw`(${escaped})${quotes}|\$(\w+|\{[^}]*\})|.`, 'gs');
    return replaced(word, pieces, (found, [text, escape, variable]) => {
      if (escape) return derive(found, text[1], quoting === 'bare' ? 'escaped' : quoting);
      if (found.length === 1) return derive(found, text, quoting);
      if (text[0] === '"') return this.valueOf(found.slice(1, -1), stage, 'double');
      if (text[0] === "'") return found.slice(1, -1).map((char) => within(char, 'single'));
      const name = variable.replace(/^\{(\w+)\}$/, '$1');
      const value = stage[stage.env.has(name) ? 'env' : 'args'].get(name);
      return this.file.expand(found, /^\w+$/.test(name) ? name : text, value);
    });
  }

  private from(rest: Traced): void {
    const [word = [], , alias] = wordsOf(rest);
    const image = this.valueOf(word, this.globals)
      .map(({ text, given }) => (given?.isSet === false ? '?' : text))
      .join('');
    const base = this.stages.get(image.toLowerCase());
    const shell = isWindowsImage(image) ? ['cmd'] : ['/bin/sh'];
    this.stage = base
      ? { ...base, env: new Map(base.env), args: new Map(base.args) }
      : { system: systemOfImage(image), shell, env: new Map(), args: new Map() };
    if (alias) this.stages.set(textOf(alias).toLowerCase(), this.stage);
  }

  private assign({ keyword, rest }: Instruction): void {
    const words = wordsOf(rest);
    // In the older form, `ENV name value`, the value is the rest of the line.
    const isOld = keyword === 'ENV' && words.length > 1 && !textOf(words[0]).includes('=');
    const all = (isOld ? [rest] : words).map((source) => {
      const [head, name, sign] = /^([^=\s]*)(=|\s+)?/.exec(textOf(source))!;
      if (!sign) return { name, value: this.stage.args.get(name) ?? this.globals.args.get(name) };
      const value = this.valueOf(source.slice(head.length), this.stage);
      this.file.assignments.push({ name, value, source });
      return { name, value };
    });
    for (const { name, value } of all) this.stage[keyword === 'ENV' ? 'env' : 'args'].set(name, value);
  }

  /** `ARG` is gone once the image is built. */
  private variablesOf(keyword: string): ReadonlyMap<string, Traced> {
    const { env, args } = this.stage;
    const known = (all: Stage['env']): Map<string, Traced> =>
      new Map([...all].flatMap(([name, value]) => (value ? [[name, value]] : [])));
    return keyword === 'RUN' ? (this.variables ??= known(new Map([...args, ...env]))) : known(env);
  }

  private run({ keyword: name, rest, heredocs }: Instruction): void {
    const { file, stage } = this;
    if (rest.length === 0) return;
    const [system, variables] = [stage.system, this.variablesOf(name)];
    if (jsonWords(textOf(rest))) {
      const [chars, span] = [asShellLine(rest), extentOf(rest)];
      file.parts.push({ name, chars, variables, around: { system } });
      file.regions.push({
        span,
        write(edits) {
          const text = asJson(textAfter(chars, edits));
          return text === null ? null : [{ span, text }];
        },
      });
      return;
    }
    const bodies = heredocs.flatMap(({ lines }) => lines).flat();
    const span = extentOf([...rest, ...bodies]);
    if (heredocs.some(({ isClosed }) => !isClosed))
      return void file.skipped.push({ name, span, reason: msg`Its here-document has no end.` });
    let chars: Traced = bodies.length > 0 ? [...rest, ...derive(rest.slice(-1), '\n'), ...bodies] : rest;
    let { shell } = stage;
    if (heredocs.length === 1 && HEREDOC.test(textOf(rest))) {
      const [{ lines, stripsTabs }] = heredocs;
      chars = replaced(lines.slice(0, -1).flat(), stripsTabs ? /^\t+/gm : /(?!)/g, () => []);
      shell = shebangOf(textOf(chars)) ?? shell;
    }
    const started = startedBy(shell);
    if (started) file.parts.push({ name, chars, variables, around: { system, ...started } });
    else
      file.skipped.push({
        name,
        span,
        reason: msg`\`${shell.join(' ')}\` runs this part, and Leftmost cannot tell whether that is a POSIX shell.`,
      });
  }

  read(instruction: Instruction): void {
    const { keyword, rest, whole, heredocs } = instruction;
    const { file } = this;
    if (/^(FROM|ARG|ENV)$/.test(keyword)) this.variables = null;
    if (keyword === 'FROM') this.from(rest);
    else if (keyword === 'ARG' || keyword === 'ENV') this.assign(instruction);
    else if (keyword === 'SHELL') this.stage.shell = jsonWords(textOf(rest)) ?? this.stage.shell;
    else if (/^(RUN|CMD|ENTRYPOINT)$/.test(keyword)) this.run(instruction);
    else if (keyword === 'HEALTHCHECK')
      this.run({
        ...instruction,
        rest: rest.slice(/^CMD\s*/i.exec(textOf(rest))?.[0].length ?? rest.length),
      });
    else if (!KEYWORDS.test(keyword))
      file.skipped.push({
        name: keyword,
        span: extentOf(whole),
        reason: msg`Docker has no such instruction.`,
      });
    else if (heredocs.length > 0) {
      const text = textOf(heredocs.flatMap(({ lines }) => lines).flat());
      const reason = msg`Leftmost does not read the text of a file that is copied into the image.`;
      file.skipped.push({ name: keyword, span: extentOf(whole), reason, text });
    }
    // Docker joins the lines of an instruction, so none can pass a line feed on.
    file.regions.push(spelledRegion(extentOf(whole), (text) => (text.includes('\n') ? null : text)));
  }
}

export function readDockerfile(chars: Traced, file: HostFile): void {
  const escape = /^(?:#[ \t]*\w+[ \t]*=.*\n)*?#[ \t]*escape[ \t]*=[ \t]*`/i.test(textOf(chars)) ? '`' : '\\';
  const reader = new DockerfileReader(file, escape);
  for (const instruction of instructionsOf(chars, escape)) reader.read(instruction);
}

/** It begins with `FROM`, or it is a piece of one: whole instructions, and nothing else. */
export function looksLikeDockerfile(text: string, traced: () => Traced): boolean {
  const first = /^[ \t]*([^#\s]\S*)(.*)/m.exec(text);
  if (!first || !(KEYWORDS.test(first[1]) || (first[1] === 'from' && /^run /im.test(text)))) return false;
  const keywords = instructionsOf(traced(), '\\').map(({ keyword }) => keyword);
  return keywords.includes('FROM') || keywords.every((keyword) => KEYWORDS.test(keyword));
}
