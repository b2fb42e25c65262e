/** Reads a call of grep. */
import { type Message, msg } from '../../../message.ts';
import { visitNodes } from '../../../syntax/ast.ts';
import { readingInWords } from '../../../systems/words.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import { doubt, type Problem, refusal, type Stop } from '../../pipeline/problem.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import { type Compiled, placeIn } from '../../pipeline/regexes.ts';
import { type GrepOptions, readGrepOptions } from './options.ts';
import { readPerl } from './perl/search.ts';
import type { GrepProgram } from './run.ts';

/** Each line of a pattern argument is a pattern of its own. */
function regexesOf(options: GrepOptions): CallRegex[] {
  const { patterns, syntax, ignoreCase, whole, quirks, end, onlyMatching, colour } = options;
  const multiline = quirks.anchorsInRecords && end === '\0';
  const shared = {
    tool: 'grep',
    role: 'pattern',
    delimiter: null,
    syntax,
    ignoreCase,
    multiline,
    whole,
    isTest: !onlyMatching && !colour,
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
  const { given, quirks, patterns, lineNumbers, byteOffsets, withName, whole, onlyMatching, colour } =
    options;
  for (const { key, name, place } of given) {
    const stop = (message: Message): Stop => doubt(message, place);
    if (key === 'V' || key === 'help') throw stop(msg`\`${name}\` prints information about grep itself.`);
    if (quirks.unpacks && /^[JMXZ]$/.test(key))
      throw stop(msg`On macOS, \`${name}\` decompresses the input file.`);
    if (key === 'w' && quirks.hasTwoParsers && whole === 'line' && (onlyMatching || colour))
      throw stop(msg`With both \`${name}\` and \`-x\`, GNU grep treats the newline as part of a match.`);
    const isFixedWord = key === 'w' && quirks.search === 'last pattern first' && options.syntax === 'fixed';
    if (isFixedWord && regexesOf(options).some(({ pattern }) => !pattern))
      throw stop(
        msg`With \`${name}\` and an empty fixed string, Alpine grep reads past the end of the line.`,
      );
    if (key === 'L' && quirks.prefersMatchingList && options.list === 'with')
      throw stop(msg`With both \`${name}\` and \`-l\`, Alpine grep lists every file.`);
    if (
      key === 'f' &&
      patterns.length === 0 &&
      (whole || options.syntax === 'fixed') &&
      quirks.search === 'last pattern first'
    )
      throw stop(
        msg('With `-w`, `-x` or `-F`, Alpine grep can select lines even though the pattern file is empty.'),
      );
    if (key === 'X') throw stop(msg`\`${name}\` is not documented, and Leftmost does not run it.`);
    if (key === 'T' && (lineNumbers || byteOffsets || withName))
      throw stop(msg`\`${name}\` adds padding whose width depends on the size of the file.`);
  }
  if (patterns.length > 0 || given.some(({ key }) => key === 'f')) return;
  throw refusal(msg`grep needs a pattern.`);
}

/** GNU grep pastes a pattern between parentheses for `-w` and `-x`, and a lone `)` then closes them early. */
function checkWrapping({ regex, matcher }: Compiled): void {
  if (matcher.locator !== matcher)
    throw doubt(
      msg(
        'With `-w` or `-x`, GNU grep is inconsistent in how it reads a repetition operator that has nothing to repeat.',
      ),
      placeOf(regex),
    );
  visitNodes(matcher.program.parsed.root, (node) => {
    if (node.type !== 'char' || regex.pattern.slice(...node.span) !== ')') return;
    const message = msg('With `-w` or `-x`, GNU grep misreads a `)` that has no matching `(`. Write `\\)`.');
    throw doubt(message, placeIn(regex, node.span));
  });
}

/** GNU grep asks glibc where a match lies, and about all of several patterns if one of them needs it. */
function checkLocating({ regex, matcher }: Compiled): void {
  const { pattern, uses } = matcher.program.parsed;
  const use = uses.find(({ feature }) => feature === 'escapedSmall');
  if (use)
    throw doubt(
      readingInWords(use.feature, 'gnu-grep', pattern.slice(...use.span)),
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
  const message = count
    ? msg`When grep searches several files, it prints a separate count for each file, after the file name. Leftmost prints one count and no file name.`
    : msg`When grep searches several files, it starts each line with the file name. Leftmost does not show the file names.`;
  return [{ code: 'not-run', message, place: files[0] ? placeOf(files[0]) : null }];
}

export function readGrep(reader: CallReader): GrepProgram {
  const { facts, invocation } = reader;
  const options = readGrepOptions(reader);
  const { quirks, syntax, whole, quiet, count, onlyMatching, colour } = options;
  facts.files = options.files.map(({ argument }) => argument);
  facts.prints = quiet ? 'nothing' : count || options.list ? 'at the end' : 'lines';
  facts.readsRecords = options.end === '\0';
  if (syntax === 'perl') facts.regexes = regexesOf(options);
  const patterns =
    syntax === 'perl' ? [] : regexesOf(options).flatMap((regex) => reader.compile(regex) ?? []);
  checkOptions(options);
  const perl = syntax === 'perl' ? readPerl(facts.regexes, reader) : null;
  if (quirks.hasTwoParsers && whole && syntax === 'ere') patterns.forEach(checkWrapping);
  if (quirks.hasTwoParsers && (onlyMatching || colour || whole === 'word' || patterns.length > 1))
    patterns.forEach(checkLocating);
  const name = fileName(options, invocation.moreFiles) ?? invocation.fileName ?? null;
  facts.notes = notesOn(options, name);
  // A glob or xargs may well give one file, and the subject then is that file.
  if (facts.notes.length > 0 && (options.recursive || options.files.length > 1))
    facts.incomplete = msg(
      'This grep starts each line with a file name, but the subject has no file name. With `-h`, grep prints no file names.',
    );
  return { options, patterns, perl, name };
}
