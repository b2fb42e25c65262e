/** Reads what follows the name of `s`, `y`, `a`, `i` and `c`. */
import { msg, sentences } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import type { Stop } from '../../pipeline/problem.ts';
import type { Action, Substitution } from './commands.ts';
import { addRegex, readDelimited, readDelimiter } from './delimited.ts';
import { redelimitSubstitution } from './delimiterFixes.ts';
import { type Escaping, missingGroupIn, readList, readReplacement, resolveEscapes } from './escapes.ts';
import type { SedScript } from './script.ts';

function escapingAt(script: SedScript, span: Span): Escaping {
  return {
    ...script,
    refuse(message) {
      throw script.refusal(message, span);
    },
    doubt: (message) => script.deferDoubt(message, span),
  };
}

export function readFileName(script: SedScript, start: number): string {
  script.skipBlanks();
  const file = script.take(/[^\n]*/y);
  if (file === '')
    throw script.refusal(msg`\`${script.text[start]}\` needs a file name after it.`, [start, start + 1]);
  return file;
}

/** The refusal of the `s` or `y` at `start`, whose line ended in its first part or in its second. */
function unterminated(script: SedScript, start: number, part: Span, missing: 1 | 2): Stop {
  const [name, delimiter] = script.text.slice(start);
  const span: Span = [start, script.at];
  const source = script.text.slice(...part);
  if (missing === 2 && /\[[^\]]*$/.test(source.replace(/\\./g, '').replace(/\[\^?\]/g, '['))) {
    return script.refusal(
      msg`A \`[\` has no \`]\`, so sed cannot find the end of this \`${name}\` command. For a plain bracket, write \`\\[\`.`,
      span,
    );
  }
  const message = msg`This \`${name}\` command has no closing \`${delimiter}\`.`;
  if (!script.endsPiece())
    return script.refusal(
      sentences(message, msg`A newline inside the command needs a backslash before it.`),
      span,
    );
  if (source.replace(/\\[^\\]|\\\\/g, (escape) => (escape[1] === delimiter ? '\0' : '')).match(/[\0\\]$/)) {
    return script.refusal(
      sentences(message, msg('A backslash escapes the next character. For a plain backslash, write `\\\\`.')),
      span,
    );
  }
  const added = delimiter.repeat(missing);
  return script.refusal(message, span, script.fix(msg`Add \`${added}\``, [script.at, script.at], added));
}

type Flags = Pick<Substitution, 'nth' | 'onward' | 'prints' | 'executes' | 'file'> & {
  ignoreCase: boolean;
  multiline: boolean;
};

function readFlags(script: SedScript, start: number, flags: Flags): void {
  const { quirks, title, text } = script;
  const seen = new Set<string>();
  const [isExclusive, laterWins] = [
    quirks.numberWithG === 'refused',
    quirks.numberWithG === 'the later wins',
  ];
  for (let end = script.at; ; end = script.at) {
    script.skipBlanks();
    const { char, at } = script;
    if (/^[\n;}#]?$/.test(char) || (text.startsWith('\r\n', at) && !script.endsPiece(at + 1))) {
      script.at = char === '\r' ? at + 1 : end;
      return;
    }
    if (!quirks.flags.test(char)) {
      const fix = redelimitSubstitution(script, start);
      const delimiter = text[start + 1];
      if (fix)
        throw script.refusal(
          msg`A \`${delimiter}\` in the text ends this \`s\` too early, so \`${char}\` is read as a flag.`,
          undefined,
          fix,
        );
      throw script.refusal(
        char === '0' ? msg`Match numbers start at 1.` : msg`${title} has no flag \`${char}\` for \`s\`.`,
      );
    }
    const digits = script.take(/\d*/y);
    if (!digits) script.at++;
    const span: Span = [at, script.at];
    script.term(`s///${digits ? 2 : char}`, span);
    const kind = digits ? (isExclusive ? 'g' : '1') : char;
    if (seen.has(kind) && quirks.singleFlags.test(kind)) {
      const message = isExclusive
        ? msg`${title} allows only one flag that says which matches to replace: a number, or \`g\`.`
        : msg`This flag is given twice.`;
      throw script.refusal(message, span, redelimitSubstitution(script, start));
    }
    seen.add(kind);
    if (digits) {
      const nth = Number(digits);
      if (nth === 0 && !laterWins)
        throw script.refusal(
          msg`Match numbers start at 1.`,
          span,
          script.fix(msg`Remove \`${digits}\``, span, ''),
        );
      if (!laterWins) flags.nth = nth;
      else if (text[start + 2] !== '^') Object.assign(flags, { nth: nth || 1, onward: nth === 0 });
    } else if (char === 'w') {
      flags.file = readFileName(script, at);
      return;
    } else if (char === 'g') Object.assign(flags, { onward: true }, laterWins && { nth: 1 });
    else if (char === 'p') flags.prints = true;
    else if (char === 'e') flags.executes = true;
    else flags[/i/i.test(char) ? 'ignoreCase' : 'multiline'] = true;
  }
}

export function missingGroup(script: SedScript, command: Substitution, groupCount: number): Stop | null {
  const message = script.quirks.missingGroup !== 'empty' && missingGroupIn(command.replacement, groupCount);
  return message ? script.refusal(message, command.replacementSpan) : null;
}

/** Parentheses that were meant as a group are usually written for the other syntax. */
function withGroupFix(script: SedScript, stop: Stop, pattern: Span): Stop {
  const { extended } = script;
  const source = script.text.slice(...pattern);
  if (!(extended ? /\\\(.*\\\)/ : /(?<!\\)\(.*(?<!\\)\)/).test(source)) return stop;
  const fix = extended
    ? script.fix(
        msg`Remove the backslashes`,
        pattern,
        source.replace(/\\([()])|\\./g, (escape, char) => char ?? escape),
      )
    : { label: msg('Add `-E`'), edits: [{ at: 0, remove: 0, insert: ['-E'] }] };
  const rule = extended
    ? msg('With `-E`, write a group as `(…)`.')
    : msg('Without `-E`, write a group as `\\(…\\)`.');
  Object.assign(stop.problem, { message: sentences(stop.problem.message, rule), fix });
  return stop;
}

export function readSubstitution(script: SedScript, start: number): Substitution {
  const delimiter = readDelimiter(script, start);
  const source = readDelimited(script, delimiter, 'regex');
  const flags: Flags = {
    nth: 1,
    onward: false,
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
    script.reader.defer(error as Stop);
    addRegex(script, source, traits());
    throw error;
  }

  const regex = addRegex(script, source, traits());
  const replacement = readReplacement(
    script.text.slice(...replacementSpan),
    delimiter,
    escapingAt(script, replacementSpan),
  );
  const command: Substitution = { ...flags, name: 's', regex, replacement, replacementSpan };
  const missing = regex.compiled && missingGroup(script, command, regex.compiled.matcher.groupCount);
  if (missing) script.reader.defer(withGroupFix(script, missing, source.span));
  return command;
}

export function readTransliteration(script: SedScript, start: number): Action {
  const { quirks, bytes } = script;
  const delimiter = readDelimiter(script, start);
  const [from, to] = ([2, 1] as const).map((missing) => {
    const kind = quirks.hasLooseY && missing === 2 ? 'regex' : 'list';
    const { span, isClosed } = readDelimited(script, delimiter, kind);
    if (!isClosed) throw unterminated(script, start, span, missing);
    return readList(script.text.slice(...span), delimiter, escapingAt(script, span));
  });
  const span: Span = [start, script.at];
  if (!quirks.hasLooseY && from.length !== to.length) {
    throw script.refusal(
      msg`The two character lists of \`y\` must have the same length, but their lengths are ${from.length} and ${to.length}.`,
      span,
    );
  }
  if (quirks.hasLooseY && !bytes && !isAscii([...from, ...to].join('')))
    script.deferDoubt(
      msg('In Alpine sed, `y` replaces single bytes, which can damage characters outside ASCII.'),
      span,
    );
  const pairs = from.slice(0, to.length).map((char, index): [string, string] => [char, to[index]]);
  const lastWins = quirks.lastPairWins === 'always' || (quirks.lastPairWins === 'for bytes' && bytes);
  return { name: 'y', pairs: new Map(lastWins ? pairs : pairs.reverse()) };
}

/** Up to a newline that has no backslash before it. */
const TEXT = /(?:\\[^]|[^\\\n])*/y;

function readOwnLines(script: SedScript, start: number): string {
  const { title, text } = script;
  if (!script.take(/\\[ \t\r]*\n/y)) {
    throw script.refusal(msg`${title} needs \`${text[start]}\\\`, followed by the text on a new line.`, [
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
  const { quirks, title, text } = script;
  const name = text[start];
  script.skipBlanks();
  if (quirks.text === 'on its own lines') return readOwnLines(script, start);
  const isNeeded = quirks.text === 'needed';
  let lead = '';
  if (script.eat('\\')) {
    if (!isNeeded && /^\\+\n/.test(text.slice(script.at)))
      script.deferDoubt(msg`Leftmost cannot tell how ${title} reads text that contains only backslashes.`, [
        start,
        script.lineEnd(),
      ]);
    // GNU takes the next character as it is, even a backslash.
    if (!script.eat('\n') && isNeeded) lead = script.take(/[^]/uy);
  } else if (isNeeded && script.endsPiece()) {
    throw script.refusal(msg`\`${name}\` needs some text after it.`, [start, start + 1]);
  }
  if (script.char === '') return isNeeded ? '' : '\n';
  const source = lead + script.take(TEXT);
  const isOpen = script.char === '';
  // A text that ends the script with a backslash is left as it is by GNU.
  if (isOpen && isNeeded)
    return source.replace(/\\\n/g, (escape, at) =>
      script.endsPiece(script.at - source.length + at + 1) ? '\n' : escape,
    );
  return resolveEscapes(
    `${source}\n`,
    escapingAt(script, [start, script.at]),
    (escaped, char) => char ?? escaped,
  );
}
