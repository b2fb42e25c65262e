/** The regexes of an awk program and its options. The program is split into tokens, and not parsed. */
import { msg } from '../../message.ts';
import type { Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import { settingsFor, type System, type ToolOptions } from '../../systems/tools.ts';
import type { LineProblem } from '../pipeline/problem.ts';
import { on } from '../pipeline/quirks.ts';
import type { InspectedTool, Inspection } from '../pipeline/tool.ts';
import { BRACKET, delimited, PIECES, plainRegex, usage, type WrittenRegex } from '../pipeline/written.ts';
import { resolveEscape } from '../shell/escapes.ts';
import { textOf, unescape, variableOf } from '../shell/traced.ts';
import { type Argument, spanOf } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';

const HAS_IGNORECASE = on('gnu');

interface Token {
  kind: 'string' | 'regex' | 'other';
  text: string;
  /** For a string or a regex, without its delimiters. */
  span: Span;
}

/** Text that awk reads as it does a string: one in the program, or the value of `-v` or `-F`. */
interface Literal {
  argument: Argument;
  span: Span;
}

const TOKEN = /(?:[ \t]|\\\n|#[^\n]*)+|"((?:\\[^]|[^"\\\n])*)"?|\w+|!~|&&|\|\||\+\+|--|[=!<>]=|[^]/y;
const REGEX = new RegExp(String.raw`/((?:\\[^]|${BRACKET}|[^/\\\n])*)/?`, 'y');
const STRING_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|[^])/g;
/** Which argument of each function is a regex. */
const FUNCTIONS = new Map(Object.entries({ match: 1, sub: 0, gsub: 0, gensub: 0, split: 2, patsplit: 2 }));

function tokenize(program: string): Token[] {
  const tokens: Token[] = [];
  /** For each open parenthesis, whether a statement follows its close. */
  const open: boolean[] = [];
  let followsValue = false;
  for (let at = 0; at < program.length;) {
    const scanner: RegExp = program[at] === '/' && !followsValue ? REGEX : TOKEN;
    scanner.lastIndex = at;
    const [text, inside]: string[] = scanner.exec(program)!;
    const start = at;
    at += text.length;
    if (/^([ \t#]|\\\n)/.test(text)) continue;
    if (text === '(') open.push(/^(if|while|for)$/.test(tokens.at(-1)?.text ?? ''));
    followsValue =
      inside !== undefined ||
      (text === ')' ? !open.pop() : /^(?!(printf?|return|case|do|else|in)$)[\w\]]|^(\+\+|--)$/.test(text));
    tokens.push(
      inside === undefined
        ? { kind: 'other', text, span: [start, at] }
        : {
            kind: scanner === REGEX ? 'regex' : 'string',
            text,
            span: [start + 1, start + 1 + inside.length],
          },
    );
  }
  return tokens;
}

/** The tokens of the expression that begins at `from`. */
function expressionAt(tokens: readonly Token[], from: number): Token[] {
  let at = from;
  for (let depth = 0; at < tokens.length; at++) {
    const { text } = tokens[at];
    if (depth === 0 && /^([,;{})\]?:\n]|&&|\|\|)$/.test(text)) break;
    depth += /^[([]$/.test(text) ? 1 : /^[)\]]$/.test(text) ? -1 : 0;
  }
  return tokens.slice(from, at);
}

function readOptions(args: readonly Argument[]): {
  programs: Argument[];
  values: [string, Literal][];
  files: Argument[];
} {
  const programs: Argument[] = [];
  const values: [string, Literal][] = [];
  const assign = (argument: Argument, from: number, variable?: string): void => {
    const name = variable ?? /^\w+(?==)/.exec(argument.text.slice(from))?.[0];
    if (name)
      values.push([
        name,
        { argument, span: [variable ? from : from + name.length + 1, argument.text.length] },
      ]);
  };
  let hasProgram = false;
  let at = 0;
  for (; at < args.length && /^-./s.test(args[at].text) && args[at].text !== '--'; at++) {
    const found = /^(?:-([FvfeilEW])|--(field-separator|assign|file|source)(?:=|$))/.exec(args[at].text);
    if (!found) continue;
    const from = found[0].length < args[at].text.length ? found[0].length : 0;
    const value = from > 0 ? args[at] : args[++at];
    const option = found[1] ?? found[2];
    if (!value) break;
    if (option === 'F' || option === 'field-separator') assign(value, from, 'FS');
    else if (option === 'v' || option === 'assign') assign(value, from);
    else if (/^(e|source)$/.test(option)) programs.push(value);
    hasProgram ||= /^([feE]|file|source)$/.test(option);
  }
  const operands = args.slice(args[at]?.text === '--' ? at + 1 : at);
  if (!hasProgram) programs.push(...operands.splice(0, 1));
  for (const operand of operands) assign(operand, 0);
  return { programs, values, files: operands.filter(({ text }) => !/^\w+=/.test(text)) };
}

function fromLiterals(literals: readonly Literal[], settings: Settings, keepsUnknown: boolean): WrittenRegex {
  const lost: string[] = [];
  const resolve = (found: string): string => {
    if (/^\\([0-7abfnrtv\\"]|x.)/.test(found)) return resolveEscape(found);
    if (found === '\\\n') return '';
    if (!keepsUnknown && found !== '\\/') lost.push(found);
    return keepsUnknown ? found : found[1];
  };
  const chars = literals.flatMap(({ argument, span }) =>
    unescape(argument.chars.slice(...span), undefined, STRING_ESCAPE, resolve),
  );
  const names: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r' };
  return {
    ...plainRegex('awk', literals[0].argument, settings, literals[0].span),
    pattern: textOf(chars),
    chars,
    encode: (pattern) =>
      literals.length > 1 ? null : pattern.replace(/[\\"\n\t\r]/g, (char) => `\\${names[char] ?? char}`),
    ...(lost.length > 0 && {
      remark: {
        code: 'string-backslash',
        severity: 'warning',
        message: msg`awk reads a string before it reads the regex in it, so \`${lost[0]}\` arrives as \`${lost[0][1]}\`. Write \`\\${lost[0]}\`.`,
      },
    }),
  };
}

/** sed can take another delimiter. awk has none. */
function slashInValue({ argument: { chars }, span }: WrittenRegex): LineProblem[] {
  const [open, close] = [chars[span[0] - 1], chars[span[1]]];
  if (open?.text !== '/' || open.site || !close?.site) return [];
  const message = msg`The value of \`${variableOf([close])!}\` holds a \`/\`, which ends awk’s regex. Pass the value with \`-v\`, and match it with \`~\`.`;
  return [{ code: 'delimiter-in-value', severity: 'error', message, span: spanOf([close]) }];
}

function inspect({ name, args }: ShellProgram, system: System, options: ToolOptions): Inspection {
  const { programs, values, files } = readOptions(args);
  const ignoreCase = HAS_IGNORECASE[system] && args.some(({ text }) => /\bIGNORECASE\s*=\s*[1-9]/.test(text));
  const settings = settingsFor('awk', system, { ...options, ignoreCase });
  const regexes: WrittenRegex[] = [];
  const add = (regex: WrittenRegex, target: string | true | null): void => {
    const isKnown = regexes.some(
      ({ argument, span }) => argument === regex.argument && span[0] === regex.span[0],
    );
    const message =
      name === 'mawk'
        ? msg`The pattern is read as gawk reads it. mawk has fewer operators.`
        : target === true
          ? msg`awk tries this on the left side. Here each line stands for that.`
          : target &&
            target !== '$0' &&
            msg`awk tries this on \`${target}\`. Here each line stands for that.`;
    if (!isKnown) regexes.push({ ...(message && { remark: usage(message) }), ...regex });
  };
  /** A separator of one character is that character, and no regex. */
  const addText = (literals: Literal[], target: string | true | null, isSeparator: boolean): void => {
    const regex = fromLiterals(literals, settings, name === 'mawk');
    if (!isSeparator || [...regex.pattern].length > 1) add(regex, target);
  };

  for (const argument of programs) {
    const tokens = tokenize(argument.text);
    const source = (expression: Token[] = []): string => expression.map(({ text }) => text).join('');
    tokens.forEach(({ text }, at) => {
      const [value, ...more] = tokens[at + 1]?.text === '=' ? expressionAt(tokens, at + 2) : [];
      if (value?.kind === 'string' && more.length === 0) values.push([text, { argument, span: value.span }]);
    });
    const use = (expression: Token[] = [], target: string | true | null, isSeparator = false): void => {
      const pieces = expression.filter(({ text }) => text !== '(' && text !== ')');
      if (pieces.length === 1 && pieces[0].kind === 'regex') {
        const regex = plainRegex('awk', argument, settings, pieces[0].span);
        const slashes = [...regex.pattern.matchAll(PIECES)].filter(([piece]) => piece === '\\/');
        const name = /^\^?\$?(\w+)\$?$/.exec(regex.pattern)?.[1];
        if (name && values.some(([key, value]) => key === name && value.argument !== argument)) {
          const message = msg`Between slashes, \`${name}\` is that text and not the variable. Write \`$0 ~ ${name}\`.`;
          regex.remark = { code: 'variable-in-slashes', severity: 'warning', message };
        }
        return add(
          delimited(
            regex,
            '/',
            slashes.map(({ index }) => index),
          ),
          target,
        );
      }
      const choices = pieces.map(({ kind, text, span }) =>
        kind === 'string'
          ? [{ argument, span }]
          : values.flatMap(([key, value]) => (key === text ? [value] : [])),
      );
      if (choices.length === 1) for (const literal of choices[0]) addText([literal], target, isSeparator);
      else if (choices.length > 1 && choices.every(({ length }) => length === 1))
        addText(choices.flat(), target, isSeparator);
    };

    tokens.forEach((token, at) => {
      const position = tokens[at + 1]?.text === '(' ? FUNCTIONS.get(token.text) : undefined;
      if (token.kind === 'regex') use([token], null);
      else if (token.text === '~' || token.text === '!~') {
        const left = /\$?\w+$/.exec(argument.text.slice(0, token.span[0]).trimEnd())?.[0];
        use(expressionAt(tokens, at + 1), left ?? true);
      } else if (position !== undefined) {
        const list: Token[][] = [];
        for (
          let from = at + 2;
          list.length === 0 || tokens[from - 1]?.text === ',';
          from += list.at(-1)!.length + 1
        )
          list.push(expressionAt(tokens, from));
        const target = list[position > 0 ? 0 : token.text === 'gensub' ? 3 : 2];
        use(list[position], source(target), token.text === 'split');
      }
    });
  }
  for (const [variable, literal] of values)
    if (/^(FS|RS|FPAT)$/.test(variable)) addText([literal], null, variable !== 'FPAT');
  const isSilent = args.some(({ text }) => /^-\w*i/.test(text));
  return { regexes, files, scripts: programs, isSilent, problems: regexes.flatMap(slashInValue).slice(0, 1) };
}

export const awk: InspectedTool = {
  name: 'awk',
  names: /^(?:(?<gnu>g)|m|n)?awk$/,
  script: { ownDollar: /(?<!\\)\$(\d|NF\b)/g, hasStrings: true },
  inspect,
};
