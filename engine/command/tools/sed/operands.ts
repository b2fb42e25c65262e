/** Reads what follows the name of `s`, `y`, `a`, `i` and `c`. */
import type { Span } from '../../../span.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import { doubt, type Stop } from '../../pipeline/stop.ts';
import type { Action, Substitution } from './commands.ts';
import { addRegex, readDelimited, readDelimiter } from './delimited.ts';
import { readList, readReplacement, unescape } from './escapes.ts';
import { redelimitSubstitution } from './delimiterFixes.ts';
import type { SedScript } from './script.ts';

export function readFileName(script: SedScript, start: number): string {
  script.skipBlanks();
  const file = script.take(/[^\n]*/y);
  if (file === '')
    throw script.refusal(`\`${script.text[start]}\` needs the name of a file after it.`, [start, start + 1]);
  return file;
}

/** The refusal of the `s` or `y` at `start`, whose line ended in its first part or in its second. */
function unterminated(script: SedScript, start: number, part: Span, missing: 1 | 2): Stop {
  const [name, delimiter] = script.text.slice(start);
  const span: Span = [start, script.at];
  const source = script.text.slice(...part);
  if (missing === 2 && /\[[^\]]*$/.test(source.replace(/\\./g, '').replace(/\[\^?\]/g, '['))) {
    return script.refusal(
      `A \`[\` has no \`]\`, so sed finds no end to this \`${name}\`. A plain bracket is \`\\[\`.`,
      span,
    );
  }
  const message = `This \`${name}\` lacks its closing \`${delimiter}\`.`;
  if (!script.endsPiece())
    return script.refusal(`${message} A newline within it needs a backslash before it.`, span);
  if (source.replace(/\\[^\\]|\\\\/g, (escape) => (escape[1] === delimiter ? '\0' : '')).match(/[\0\\]$/)) {
    return script.refusal(
      `${message} A backslash escapes what follows it, and a plain one is \`\\\\\`.`,
      span,
    );
  }
  const added = delimiter.repeat(missing);
  return script.refusal(message, span, script.fix(`Add \`${added}\``, [script.at, script.at], added));
}

type Flags = Pick<Substitution, 'nth' | 'global' | 'prints' | 'executes' | 'file'> & {
  ignoreCase: boolean;
  multiline: boolean;
};

const FLAGS = { gnu: /[gpiImMew\d]/, macos: /[gpiIw1-9]/, alpine: /[gpiIw\d]/ };

function readFlags(script: SedScript, start: number, flags: Flags): void {
  const { system, title, text } = script;
  const seen = new Set<string>();
  for (let end = script.at; ; end = script.at) {
    script.skipBlanks();
    const { char, at } = script;
    if (/^[\n;}#]?$/.test(char) || (text.startsWith('\r\n', at) && !script.endsPiece(at + 1))) {
      script.at = char === '\r' ? at + 1 : end;
      return;
    }
    if (!FLAGS[system].test(char)) {
      const fix = redelimitSubstitution(script, start);
      const delimiter = text[start + 1];
      if (fix)
        throw script.refusal(
          `A \`${delimiter}\` in the text ends this \`s\` too early, so \`${char}\` is read as a flag.`,
          undefined,
          fix,
        );
      throw script.refusal(
        char === '0' ? 'Matches count from 1.' : `${title} has no flag \`${char}\` for \`s\`.`,
      );
    }
    const digits = script.take(/\d*/y);
    if (!digits) script.at++;
    const span: Span = [at, script.at];
    const kind = digits ? (system === 'macos' ? 'g' : '1') : char;
    if (seen.has(kind) && { gnu: /[gp1]/, macos: /g/, alpine: /^$/ }[system].test(kind)) {
      const message =
        system === 'macos'
          ? `${title} allows only one flag that says which matches to replace: a number, or \`g\`.`
          : 'This flag is given twice.';
      throw script.refusal(message, span, redelimitSubstitution(script, start));
    }
    seen.add(kind);
    if (digits) {
      const nth = Number(digits);
      if (nth === 0 && system === 'gnu')
        throw script.refusal('Matches count from 1.', span, script.fix('Remove it', span, ''));
      // In BusyBox the last of a number and `g` wins, 0 means all, and a number after `s/^…/` is ignored.
      if (system !== 'alpine') flags.nth = nth;
      else if (text[start + 2] !== '^') Object.assign(flags, { nth: nth || 1, global: nth === 0 });
    } else if (char === 'w') {
      flags.file = readFileName(script, at);
      return;
    } else if (char === 'g') Object.assign(flags, { global: true }, system === 'alpine' && { nth: 1 });
    else if (char === 'p') flags.prints = true;
    else if (char === 'e') flags.executes = true;
    else flags[/i/i.test(char) ? 'ignoreCase' : 'multiline'] = true;
  }
}

/** BusyBox alone takes a group that does not exist, as empty. */
export function missingGroup(
  script: SedScript,
  { replacement, replacementSpan }: Substitution,
  groupCount: number,
): Stop | null {
  const group = Math.max(0, ...replacement.map((segment) => ('group' in segment ? segment.group : 0)));
  if (group <= groupCount || script.system === 'alpine') return null;
  const has =
    groupCount === 0 ? 'no groups' : groupCount === 1 ? 'only 1 group' : `only ${groupCount} groups`;
  return script.refusal(
    `\`\\${group}\` refers to group ${group}, but the pattern has ${has}.`,
    replacementSpan,
  );
}

/** Parentheses that were meant as a group are usually written for the other syntax. */
function withGroupFix(script: SedScript, stop: Stop, pattern: Span): Stop {
  const { extended } = script.options;
  const source = script.text.slice(...pattern);
  if (!(extended ? /\\\(.*\\\)/ : /(?<!\\)\(.*(?<!\\)\)/).test(source)) return stop;
  const fix = extended
    ? script.fix(
        'Take the backslashes off',
        pattern,
        source.replace(/\\([()])|\\./g, (escape, char) => char ?? escape),
      )
    : { label: 'Add `-E`', edits: [{ at: 0, remove: 0, insert: ['-E'] }] };
  const rule = extended ? 'With `-E`, a group is `(…)`.' : 'Without `-E`, a group is `\\(…\\)`.';
  Object.assign(stop.problem, { message: `${stop.message} ${rule}`, fix });
  return stop;
}

export function readSubstitution(script: SedScript, start: number): Substitution {
  const delimiter = readDelimiter(script, start);
  const source = readDelimited(script, delimiter, 'regex');
  const flags: Flags = {
    nth: 1,
    global: false,
    prints: false,
    executes: false,
    file: null,
    ignoreCase: false,
    multiline: false,
  };
  const traits = () =>
    ({ role: 'substitution', delimiter, ignoreCase: flags.ignoreCase, multiline: flags.multiline }) as const;
  let replacementSpan: Span;
  try {
    if (!source.isClosed) throw unterminated(script, start, source.span, 2);
    const { span, isClosed } = readDelimited(script, delimiter, 'replacement');
    if (!isClosed) throw unterminated(script, start, span, 1);
    replacementSpan = span;
    readFlags(script, start, flags);
  } catch (error) {
    // A half-typed command still has a regex to show, but its own fault comes first.
    script.regexes.defer(error as Stop);
    addRegex(script, source, traits());
    throw error;
  }
  const { nth, global, prints, executes, file } = flags;
  const regex = addRegex(script, source, traits());
  const replacement = readReplacement(script, replacementSpan, delimiter);
  const command: Substitution = {
    name: 's',
    regex,
    replacement,
    replacementSpan,
    nth,
    global,
    prints,
    executes,
    file,
  };
  const missing = regex.compiled && missingGroup(script, command, regex.compiled.matcher.groupCount);
  if (missing) script.regexes.defer(withGroupFix(script, missing, source.span));
  return command;
}

export function readTransliteration(script: SedScript, start: number): Action {
  const { system, options } = script;
  const delimiter = readDelimiter(script, start);
  const [from, to] = ([2, 1] as const).map((missing) => {
    const kind = system === 'alpine' && missing === 2 ? 'regex' : 'list';
    const { span, isClosed } = readDelimited(script, delimiter, kind);
    if (!isClosed) throw unterminated(script, start, span, missing);
    return readList(script, span, delimiter);
  });
  const span: Span = [start, script.at];
  if (system !== 'alpine' && from.length !== to.length) {
    throw script.refusal(
      `\`y\` needs two lists of one length, and these have ${from.length} and ${to.length} characters.`,
      span,
    );
  }
  if (system === 'alpine' && !options.bytes && !isAscii([...from, ...to].join(''))) {
    script.regexes.defer(
      doubt('Alpine’s `y` swaps single bytes, which can break characters outside ASCII.', script.place(span)),
    );
  }
  const pairs = from.slice(0, to.length).map((char, index): [string, string] => [char, to[index]]);
  const lastWins = system === 'macos' || (system === 'gnu' && options.bytes);
  return { name: 'y', pairs: new Map(lastWins ? pairs : pairs.reverse()) };
}

/** Up to a newline that has no backslash before it. */
const TEXT = /(?:\\[^]|[^\\\n])*/y;

/** Apple's sed never looks for the text in the next `-e`. It runs what is there as commands. */
function readAppleText(script: SedScript, start: number): string {
  const { title, text } = script;
  if (!script.take(/\\[ \t\r]*\n/y)) {
    throw script.refusal(`${title} needs \`${text[start]}\\\`, and then the text on a line of its own.`, [
      start,
      script.lineEnd(),
    ]);
  }
  const from = script.at;
  const pieceEnd = script.starts.at(script.pieceAt(start) + 1) ?? text.length;
  const source = text.slice(from, Math.min(pieceEnd, from + script.take(TEXT).length + 1));
  script.at = from + source.length - 1;
  return source.replace(/\\([^])/g, '$1');
}

export function readText(script: SedScript, start: number): string {
  const { system, title, text } = script;
  const name = text[start];
  script.skipBlanks();
  if (system === 'macos') return readAppleText(script, start);
  let lead = '';
  if (script.eat('\\')) {
    if (system === 'alpine' && /^\\+\n/.test(text.slice(script.at)))
      script.regexes.defer(
        doubt(
          `What ${title} makes of a text of only backslashes is not known here.`,
          script.place([start, script.lineEnd()]),
        ),
      );
    // GNU takes the next character as it is, even a backslash.
    if (!script.eat('\n') && system === 'gnu') lead = script.take(/[^]/uy);
  } else if (system === 'gnu' && script.endsPiece()) {
    throw script.refusal(`\`${name}\` needs a text after it.`, [start, start + 1]);
  }
  if (script.char === '') return system === 'alpine' ? '\n' : '';
  const source = lead + script.take(TEXT);
  const isOpen = script.char === '';
  // A text that ends the script with a backslash is left as it is by GNU.
  if (isOpen && system === 'gnu')
    return source.replace(/\\\n/g, (escape, at) =>
      script.endsPiece(script.at - source.length + at + 1) ? '\n' : escape,
    );
  return unescape(script, `${source}\n`, [start, script.at], (escaped, char) => char ?? escaped);
}
