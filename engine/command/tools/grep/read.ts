/** Reads a call of grep. */
import { word } from '../../../message.ts';
import { visitNodes } from '../../../syntax/ast.ts';
import { readingInWords } from '../../../systems/words.ts';
import type { Call, CallRegex, Invocation, Problem, System } from '../../pipeline/call.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import { type Compiled, placeIn, RegexList } from '../../pipeline/regexes.ts';
import { doubt, refusal, Stop } from '../../pipeline/stop.ts';
import { type GrepOptions, readGrepOptions } from './options.ts';
import { runGrep } from './run.ts';

/** Each line of a pattern argument is a pattern of its own. */
function regexesOf({ patterns, syntax, ignoreCase, whole, system, end }: GrepOptions): CallRegex[] {
  const multiline = system === 'macos' && end === '\0';
  const shared = {
    tool: 'grep',
    role: 'pattern',
    delimiter: null,
    syntax,
    ignoreCase,
    multiline,
    whole,
  } as const;
  return patterns.flatMap(({ text, argument, span }) => {
    let start = span[0];
    return text.split('\n').map((pattern): CallRegex => {
      const end = start + pattern.length;
      const regex: CallRegex = { ...shared, pattern, argument, span: [start, end] };
      start = end + 1;
      return regex;
    });
  });
}

/** The options that take grep beyond what is modelled. */
function checkOptions(options: GrepOptions): void {
  const { given, system, patterns, lineNumbers, byteOffsets, withName, whole, onlyMatching, colour } =
    options;
  for (const { key, name, place, value } of given) {
    const stop = (reason: string): Stop => doubt(`\`${name}\` ${reason}`, place);
    if (key === 'V' || key === 'help') throw stop('prints text about grep itself.');
    if (key === 'P') throw stop('asks for Perl’s patterns, which are not run here.');
    if (key === 'f') throw stop(`reads the patterns from \`${value!.text}\`, and there are no files here.`);
    if (system === 'macos' && /^[JMXZ]$/.test(key)) throw stop('unpacks a compressed file on macOS.');
    if (key === 'w' && system === 'gnu' && whole === 'line' && (onlyMatching || colour))
      throw stop('beside `-x` makes GNU grep take the newline as part of a match.');
    if (
      key === 'w' &&
      system === 'alpine' &&
      options.syntax === 'fixed' &&
      regexesOf(options).some(({ pattern }) => !pattern)
    )
      throw stop('with an empty fixed string makes Alpine grep read past the line.');
    if (key === 'L' && system === 'alpine' && options.list === 'with')
      throw stop('beside `-l` makes Alpine grep list every file.');
    if (key === 'X') throw stop('is not documented, and is not run here.');
    if (key === 'T' && (lineNumbers || byteOffsets || withName)) throw stop('pads by the size of the file.');
  }
  if (patterns.length > 0) return;
  throw refusal('grep needs a pattern.');
}

/** GNU grep pastes a pattern between parentheses for `-w` and `-x`, and a lone `)` then closes them early. */
function checkWrapping({ regex, matcher }: Compiled): void {
  if (matcher.locator !== matcher)
    throw doubt(
      'With `-w` or `-x`, GNU grep reads a repetition of nothing in two ways at once.',
      placeOf(regex),
    );
  visitNodes(matcher.program.parsed.root, (node) => {
    if (node.type !== 'char' || regex.pattern.slice(...node.span) !== ')') return;
    const message = 'With `-w` or `-x`, GNU grep misreads a `)` that closes no group. Write `\\)`.';
    throw doubt(message, placeIn(regex, node.span));
  });
}

/** GNU grep asks glibc where a match lies, and about all of several patterns if one of them needs it. */
function checkLocating({ regex, matcher }: Compiled): void {
  const { pattern, uses } = matcher.program.parsed;
  const use = uses.find(({ feature }) => feature === 'escapedSmall');
  if (use)
    throw doubt(
      word(readingInWords(use.feature, 'gnu-grep', pattern.slice(...use.span))),
      placeIn(regex, use.span),
    );
}

/** The name of the file that the subject stands for, or null if it stands for more or for one unknown. */
function fileName({ files, recursive, label }: GrepOptions, moreFiles = false): string | null {
  if (recursive || moreFiles || files.length > 1) return null;
  const name = files[0]?.text ?? '-';
  return name === '-' ? label : /[*?[$]|\{\}/.test(name) ? null : name;
}

function notesOn(options: GrepOptions, name: string | null): Problem[] {
  const { withName, quiet, list, files, count } = options;
  if (name !== null || withName === false || quiet || list) return [];
  const more = count ? ' and counts each file apart' : '';
  const message = `On several files, grep starts each line with the file’s name${more}. That is left out here.`;
  return [{ message, place: files[0] ? placeOf(files[0]) : null }];
}

export function readGrep(invocation: Invocation, system: System): Call {
  const list = new RegexList(system, invocation);
  let files: number[] = [];
  const call = list.attempt((): Call => {
    const options = readGrepOptions(invocation, system);
    files = options.files.map(({ argument }) => argument);
    if (options.syntax === 'perl') list.regexes.push(...regexesOf(options));
    const patterns =
      options.syntax === 'perl' ? [] : regexesOf(options).flatMap((regex) => list.add(regex) ?? []);
    checkOptions(options);
    if (system === 'gnu' && options.whole && options.syntax === 'ere') patterns.forEach(checkWrapping);
    if (
      system === 'gnu' &&
      (options.onlyMatching || options.colour || options.whole === 'word' || patterns.length > 1)
    )
      patterns.forEach(checkLocating);
    const name = fileName(options, invocation.moreFiles) ?? invocation.fileName ?? null;
    return {
      kind: 'runs',
      tool: 'grep',
      regexes: list.regexes,
      files,
      inPlace: false,
      notes: notesOn(options, name),
      start: (streams) => runGrep(options, patterns, name, streams),
    };
  });
  if (!(call instanceof Stop)) return call;
  return { kind: call.kind, tool: 'grep', regexes: list.regexes, files, problem: call.problem };
}
