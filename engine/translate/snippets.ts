/**
 * The pattern as code for other tools.
 *
 * The pattern is printed from its tree and not copied, because text such as `\w` or `a{` means one thing
 * in the playground and another to the tool that will run it.
 */
import { type Message, msg, sentences } from '../message.ts';
import { type ExecOptions, flavourOf, type Settings, type Syntax } from '../options.ts';
import type { Assertion, Node } from '../syntax/ast.ts';
import { applyEdits } from '../syntax/edits.ts';
import { supportOf, type Use } from '../syntax/features.ts';
import { parse, type Parsed } from '../syntax/parse.ts';
import { differences } from '../systems/differences.ts';
import { compileFor } from '../systems/matcher.ts';
import { settingsFor, type System, SYSTEM_NAMES } from '../systems/tools.ts';
import { FLAVOUR_NAMES, lacksLazy } from '../systems/words.ts';
import { caveats, triedPart } from './caveats.ts';
import { convert } from './convert.ts';
import { Inexpressible } from './leaves.ts';
import { minimalsIn, unmarking, withoutMinimal } from './minimal.ts';
import type { Occurrence, Segment } from './replacement.ts';

export type SnippetTool = 'grep' | 'sed' | 'awk' | 'bash' | 'c';

/** Code that reads standard input, or why the tool cannot do it. `warnings` are where it would do otherwise. */
export type Snippet = { code: string; warnings: Message[]; notes: Message[] } | { reason: Message };

export interface SnippetSource {
  parsed: Parsed;
  settings: Settings & ExecOptions;
  system: System;
  /** The snippet is tried on it, and a note tells of any difference. */
  subject: string;
  /** Without it, sed prints the lines that match. */
  substitution?: { segments: readonly Segment[]; occurrence: Occurrence };
}

export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function cString(text: string): string {
  const escape = (char: string): string =>
    '"\\?'.includes(char) ? `\\${char}` : `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  // A second question mark is escaped so that it cannot begin a trigraph.
  return `"${text.replace(/["\\]|(?<=\?)\?|[^ -~\u0080-\uffff]/g, escape)}"`;
}

function refuseUnsendable(text: string): void {
  if (/[\0\p{Cs}]/u.test(text))
    throw new Inexpressible(msg('A NUL or half of a surrogate pair cannot be passed to this tool.'));
}

const isLazyMark = ({ feature }: Use): boolean => feature === 'lazy';

const LOCALE_NAMES = { C: 'C', czech: 'cs_CZ.UTF-8', unicode: '' };

export class SnippetWriter {
  readonly warnings: Message[] = [];
  readonly notes: Message[] = [];
  readonly settings: SnippetSource['settings'];
  readonly isGnu: boolean;
  /** How the tool reads its pattern. `pattern` settles the syntax. */
  reader: Settings;
  /** The pattern that is printed. It has lazy repetitions only where the tool has them, or nothing can stand for them. */
  private readonly parsed: Parsed;

  /** With `selectsLines`, the code asks only whether a line matches. */
  constructor(
    readonly tool: SnippetTool,
    readonly source: SnippetSource,
    selectsLines = false,
  ) {
    // Only macOS grep has `(?i)`, and every tool has some way to ignore case.
    const ignoreCase = source.settings.ignoreCase || source.parsed.ignoresCase;
    const { locale, newline, lines, extent } = (this.settings = { ...source.settings, ignoreCase });
    const options = { locale, newline, lines, ignoreCase: ignoreCase && tool !== 'awk' };
    this.reader = settingsFor(tool === 'c' ? 'regcomp' : tool, source.system, options);
    if (tool === 'grep' && extent !== 'start') this.reader.extent = extent;
    this.isGnu = source.system === 'gnu';
    this.parsed = this.forReader(selectsLines);
    if (locale === 'czech') this.notes.push(msg('This code needs the locale `cs_CZ.UTF-8` to be installed.'));
    if (locale === 'C' && /\P{ASCII}/u.test(source.parsed.pattern + source.subject)) {
      this.warnings.push(
        msg(
          'In the C locale, these tools read bytes, so a non-ASCII character counts as several characters.',
        ),
      );
    }
  }

  private forReader(selectsLines: boolean): Parsed {
    const { parsed, settings } = this.source;
    if (minimalsIn(parsed.root).length === 0) return parsed;
    const flavour = flavourOf(this.reader);
    const name = FLAVOUR_NAMES[flavour];
    const exact = withoutMinimal(parsed, settings);
    const left = minimalsIn(exact.root);
    const hasLazy = supportOf('lazy', flavour) === 'minimal';
    if (left.length > 0 && !selectsLines) return hasLazy ? parsed : exact;
    this.notes.push(
      sentences(
        hasLazy ? msg`${name} has lazy repetition, but most tools do not.` : lacksLazy(flavour),
        left.length === 0
          ? msg('The pattern was rewritten without lazy repetition, and has the same matches.')
          : msg(
              'The pattern was rewritten without lazy repetition. It selects the same lines, but its matches can be longer.',
            ),
      ),
    );
    return parse(applyEdits(exact.pattern, left.map(unmarking)), settings);
  }

  get environment(): string {
    const name = LOCALE_NAMES[this.settings.locale];
    return name && `LC_ALL=${name} `;
  }

  /** With anchors for what a command such as `grep -x` demands, unless this tool has an option for it. */
  get tree(): Node {
    const { root } = this.parsed;
    const { extent } = this.settings;
    if (extent === this.reader.extent) return root;
    if (extent === 'word') throw new Inexpressible(msg('Only grep has `-w`, which matches whole words.'));
    const { span } = root;
    const anchor = (kind: Assertion): Node => ({ type: 'assertion', kind, span });
    // A sequence of one is printed in parentheses.
    const body: Node = root.type === 'alternation' ? { type: 'sequence', children: [root], span } : root;
    const pieces = body.type === 'sequence' && body.children.length > 1 ? body.children : [body];
    const children = [anchor('lineStart'), ...pieces, ...(extent === 'whole' ? [anchor('lineEnd')] : [])];
    return { type: 'sequence', children, span };
  }

  /** The pattern in the first of `syntaxes` that the tool can say it in. `groups` are those that it prints. */
  pattern(syntaxes: Syntax[], groups: number[] = [], root = this.tree): string {
    const { source, settings } = this;
    const target = {
      readers: [flavourOf(this.reader)],
      newline: settings.newline,
      bothCases: settings.ignoreCase && !this.reader.ignoreCase,
    };
    const reasons: Message[] = [];
    for (const syntax of syntaxes) {
      const result = convert({ ...this.parsed, root, ignoresCase: false }, { ...target, syntax });
      if ('reason' in result) {
        reasons.push(result.reason);
        continue;
      }
      refuseUnsendable(result.pattern);
      this.reader = { ...this.reader, syntax };
      if (syntax !== settings.syntax)
        this.notes.push(
          syntax === 'ere'
            ? msg('The pattern was converted to an ERE, which this tool needs.')
            : msg('The pattern was converted to a BRE, which this tool needs.'),
        );
      if (this.reader.flavour === 'gawk' && parse(result.pattern, this.reader).uses.some(isLazyMark))
        this.notes.push(
          msg('gawk 5.4 and later read a `?` after a repetition as lazy, and not as "optional".'),
        );
      this.warnings.push(...caveats(result.pattern, this.reader, { ...source, groups }));
      return result.pattern;
    }
    throw new Inexpressible(reasons[0]);
  }

  /** The pattern's own syntax, and then the other. */
  get syntaxes(): Syntax[] {
    return this.settings.syntax === 'ere' ? ['ere', 'bre'] : ['bre', 'ere'];
  }

  /** The command line tools have no way to set the flags of a whole-text match. */
  refuseFlags(): void {
    const { lines, newline, notBol, notEol } = this.settings;
    const flag = newline ? 'REG_NEWLINE' : notBol ? 'REG_NOTBOL' : notEol && 'REG_NOTEOL';
    if (flag && !lines)
      throw new Inexpressible(
        msg`${this.tool} does not support ${flag}. Match line by line, or use the C code.`,
      );
  }

  /** Refuses what only GNU's tools have. */
  needGnu(what: Message): void {
    if (!this.isGnu)
      throw new Inexpressible(
        msg`${SYSTEM_NAMES[this.source.system]} ${this.tool} does not support ${what}.`,
      );
  }

  /** The command and its options, once the pattern is written. */
  command(): string {
    const { lines } = this.settings;
    this.refuseFlags();
    if (!lines && !this.isGnu)
      throw new Inexpressible(
        msg`Only GNU ${this.tool} is known to read the whole text at once. Match line by line.`,
      );
    if (!lines) this.notes.push(msg`\`-z\` makes GNU ${this.tool} read the whole text at once.`);
    return `${this.environment}${this.tool}${this.reader.syntax === 'ere' ? ' -E' : ''}${lines ? '' : ' -z'}`;
  }
}

export function grep(writer: SnippetWriter, options = ''): string {
  const pattern = writer.pattern(writer.syntaxes);
  if (pattern.includes('\n'))
    throw new Inexpressible(msg('grep reads a newline in a pattern as the start of another pattern.'));
  const { ignoreCase, extent } = writer.reader;
  const demand = extent === 'word' ? ' -w' : extent === 'whole' ? ' -x' : '';
  return `${writer.command()}${ignoreCase ? ' -i' : ''}${demand}${options} -e ${shellQuote(pattern)}`;
}

/** Why mawk, which is Debian's `awk` until gawk is installed, would not do what gawk does. */
function mawkGap(pattern: string, { reader, source }: SnippetWriter): Message | null {
  const mawk: Settings = { ...reader, flavour: 'mawk' };
  const [gap] = differences(pattern, reader, mawk);
  if (gap) return gap.message;
  const reading = compileFor(pattern, mawk);
  return 'matcher' in reading ? reading.matcher.doubtAbout(pattern + triedPart(source.subject)) : null;
}

export function awkRegex(writer: SnippetWriter, pattern: string): string {
  // Inside a list, BusyBox keeps the backslash of `\/` as a member.
  const slash = writer.source.system === 'alpine' && /\[.*\//s.test(pattern) ? '\\057' : '\\/';
  return `/${pattern.replace(/\\.|\//gs, (text) => (text === '/' ? slash : text)).replace(/^=/, '[=]')}/`;
}

function awk(writer: SnippetWriter): string {
  if (!writer.settings.lines)
    throw new Inexpressible(msg('awk reads one line at a time. Match line by line.'));
  const pattern = writer.pattern(['ere']);
  const gap = writer.isGnu && mawkGap(pattern, writer);
  if (gap) writer.notes.push(sentences(msg('This command needs gawk, and `awk` may be mawk.'), gap));
  return `${writer.environment}${gap ? 'gawk' : 'awk'} ${shellQuote(awkRegex(writer, pattern))}`;
}

function sedReplacement(segments: readonly Segment[]): string {
  const spell = (segment: Segment): string => {
    if ('change' in segment) return `\\${segment.change}`;
    if ('group' in segment) return segment.group === 0 ? '&' : `\\${segment.group}`;
    return segment.text.replace(/[\\&\n]/g, '\\$&');
  };
  return segments.map(spell).join('');
}

/** The pattern between delimiters that also suit the replacement. */
export function sedRegex(pattern: string, replacement: string): string {
  if (pattern === '')
    throw new Inexpressible(msg('In sed, an empty pattern means the last pattern that was used.'));
  refuseUnsendable(replacement);
  // An escaped delimiter means different things to different seds, so take one that needs no escape.
  const delimiter = [...'/|#,@!%~:=_\x01\x02'].find((char) => !(pattern + replacement).includes(char));
  if (!delimiter)
    throw new Inexpressible(
      msg('The pattern and the replacement contain every character that could be their delimiter.'),
    );
  return delimiter + pattern + delimiter;
}

function sed(writer: SnippetWriter): string {
  const { substitution } = writer.source;
  const segments = substitution?.segments ?? [];
  const groups = segments.flatMap((segment) => ('group' in segment ? [segment.group] : []));
  const pattern = writer.pattern(writer.syntaxes, substitution && [0, ...groups]);
  if (segments.some((segment) => 'change' in segment))
    writer.needGnu(msg('case conversion in a replacement'));
  const replacement = substitution ? sedReplacement(substitution.segments) : '';
  const regex = sedRegex(pattern, replacement);
  const [delimiter] = regex;

  const command = writer.command();
  const caseFlag = writer.settings.ignoreCase ? 'I' : '';
  if (!substitution) {
    // BusyBox takes `I` only after `s`.
    const viaSubstitution = writer.source.system === 'alpine' && caseFlag;
    const script = viaSubstitution ? `s${regex}&${delimiter}` : (delimiter === '/' ? '' : '\\') + regex;
    return `${command} -n ${shellQuote(`${script}${caseFlag}p`)}`;
  }
  const { nth, onward } = substitution.occurrence;
  if (nth > 1 && onward) writer.needGnu(msg('a match number together with the `g` flag'));
  return `${command} ${shellQuote(`s${regex}${replacement}${delimiter}${nth > 1 ? nth : ''}${onward ? 'g' : ''}${caseFlag}`)}`;
}

function bash(writer: SnippetWriter): string {
  writer.refuseFlags();
  const { ignoreCase, lines } = writer.settings;
  if (writer.source.system === 'alpine')
    writer.notes.push(msg('Alpine’s own shell is BusyBox, so this code needs the package `bash`.'));
  const test = ['if [[ $subject =~ $re ]]; then', '  printf \'%s\\n\' "${BASH_REMATCH[0]}"', 'fi'];
  return [
    ...(writer.environment ? [writer.environment.trim()] : []),
    ...(ignoreCase ? ['shopt -s nocasematch'] : []),
    `re=${shellQuote(writer.pattern(['ere'], [0]))}`,
    ...(lines
      ? ['while IFS= read -r subject || [[ -n $subject ]]; do', ...test.map((line) => `  ${line}`), 'done']
      : ["IFS= read -r -d '' subject", ...test]),
  ].join('\n');
}

function c(writer: SnippetWriter): string {
  const pattern = writer.pattern(writer.syntaxes, [0]);
  const { ignoreCase, newline, notBol, notEol, lines, locale } = writer.settings;
  const flags = (...names: (string | false | undefined)[]): string =>
    names.filter(Boolean).join(' | ') || '0';
  const compileFlags = flags(
    writer.reader.syntax === 'ere' && 'REG_EXTENDED',
    ignoreCase && 'REG_ICASE',
    !lines && newline && 'REG_NEWLINE',
  );
  const execFlags = flags(!lines && notBol && 'REG_NOTBOL', !lines && notEol && 'REG_NOTEOL');
  const count = writer.source.parsed.groupCount + 1;
  const trim = lines ? "\n        if (subject[length - 1] == '\\n') subject[length - 1] = '\\0';" : '';
  return `#define _POSIX_C_SOURCE 200809L
#include <locale.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    regex_t re;
    regmatch_t m[${count}];
    char *subject = NULL;
    size_t capacity = 0;
    ssize_t length;

    setlocale(LC_ALL, "${LOCALE_NAMES[locale]}");
    if (regcomp(&re, ${cString(pattern)}, ${compileFlags}) != 0) return 2;
    while ((length = getdelim(&subject, &capacity, '${lines ? '\\n' : '\\0'}', stdin)) > 0) {${trim}
        if (regexec(&re, subject, ${count}, m, ${execFlags}) == 0)
            printf("%.*s\\n", (int)(m[0].rm_eo - m[0].rm_so), subject + m[0].rm_so);
    }
    free(subject);
    regfree(&re);
    return 0;
}`;
}

export function snippet(tool: SnippetTool, source: SnippetSource): Snippet {
  try {
    const writer = new SnippetWriter(
      tool,
      source,
      tool === 'sed' ? !source.substitution : tool === 'grep' || tool === 'awk',
    );
    const code = { grep, sed, awk, bash, c }[tool](writer);
    return { code, warnings: writer.warnings, notes: writer.notes };
  } catch (error) {
    if (error instanceof Inexpressible) return { reason: error.reason };
    throw error;
  }
}
