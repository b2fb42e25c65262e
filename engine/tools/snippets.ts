/**
 * The pattern as code for other tools.
 *
 * The pattern is printed from its tree and not copied, because text such as `\w` or `a{` means one thing
 * in the POSIX dialect and another to the GNU tools that will run it.
 */
import type { ExecOptions, Settings, Syntax } from '../options.ts';
import { type Leaf, type NodeOf, visitNodes } from '../syntax/ast.ts';
import type { Parsed } from '../syntax/parse.ts';
import { spellBracket } from '../syntax/spell.ts';
import { convert, Inexpressible } from './convert.ts';
import type { Segment } from './replacement.ts';
import type { Occurrence } from './substitute.ts';

export type Tool = 'grep' | 'sed' | 'bash' | 'c';

/** Code that reads standard input, or why the tool cannot do it. */
export type Snippet = { code: string; notes: string[] } | { reason: string };

export interface SnippetSource {
  parsed: Parsed;
  settings: Settings & ExecOptions;
  /** Without it, sed prints the lines that match. */
  substitution?: { segments: readonly Segment[]; occurrence: Occurrence };
}

function shellQuote(text: string): string {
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
    throw new Inexpressible('A NUL or half of a surrogate pair cannot be passed to this tool.');
}

const LOCALE_NAMES = { C: 'C', czech: 'cs_CZ.UTF-8', unicode: '' };

class Writer {
  readonly notes = new Set<string>();
  readonly settings: SnippetSource['settings'];

  constructor(readonly source: SnippetSource) {
    this.settings = source.settings;
    const { locale } = this.settings;
    if (locale === 'czech') this.notes.add('This needs the locale `cs_CZ.UTF-8` to be installed.');
    if (locale === 'C' && /\P{ASCII}/u.test(source.parsed.pattern)) {
      this.notes.add('In the C locale these tools read bytes, so a non-ASCII character counts as several.');
    }
  }

  get environment(): string {
    const name = LOCALE_NAMES[this.settings.locale];
    return name && `LC_ALL=${name} `;
  }

  /** `forTool` has the last word on the text of each newline and bracket expression. */
  pattern(syntax: Syntax, forTool?: (text: string) => string): string {
    const { parsed } = this.source;
    const leaf = (node: Leaf): string | undefined => {
      if (node.type === 'assertion' && parsed.pattern[node.span[0]] === '[') {
        this.notes.add(
          'The word boundaries are spelled for GNU tools. On macOS and the BSDs, keep `[[:<:]]` and `[[:>:]]`.',
        );
        return node.kind === 'wordStart' ? '\\<' : '\\>';
      }
      if (node.type === 'char' && node.char === '\n') return forTool?.('\n');
      if (node.type !== 'bracket') return undefined;
      const text = this.bracket(node);
      return forTool?.(text) ?? text;
    };
    const portable = convert(parsed, { syntax, dialect: this.settings.dialect, leaf });
    const result = 'reason' in portable ? convert(parsed, { syntax, dialect: 'gnu', leaf }) : portable;
    if ('reason' in result) throw new Inexpressible(result.reason);
    if (result !== portable)
      this.notes.add('A back reference in an ERE works with glibc, but not everywhere.');
    visitNodes(parsed.root, (node, parent) => {
      if (node.type === 'assertion' && parent?.type === 'repeat')
        throw new Inexpressible('GNU tools cannot repeat an anchor.');
    });
    refuseUnsendable(result.pattern);
    return result.pattern;
  }

  private bracket(node: NodeOf<'bracket'>): string {
    const text = this.source.parsed.pattern.slice(...node.span);
    // glibc knows no character names, and grep takes `[:x:]` for a mistake.
    return /\[[.=]|^\[\^?:.*:\]$/s.test(text) ? spellBracket(node.items, node.negated) : text;
  }

  /** The command line tools have no way to set the flags of a whole-text match. */
  refuseFlags(tool: string): void {
    const { lines, newline, notBol, notEol } = this.settings;
    const flag = lines
      ? null
      : newline
        ? 'REG_NEWLINE'
        : notBol
          ? 'REG_NOTBOL'
          : notEol
            ? 'REG_NOTEOL'
            : null;
    if (flag) throw new Inexpressible(`${tool} has no ${flag}. Match line by line, or use the C snippet.`);
  }

  flags(tool: string): string {
    this.refuseFlags(tool);
    const { syntax, lines } = this.settings;
    if (!lines) this.notes.add(`\`-z\` makes GNU ${tool} read the whole text as one subject.`);
    return (syntax === 'ere' ? ' -E' : '') + (lines ? '' : ' -z');
  }
}

function grep(writer: Writer): string {
  const { syntax, ignoreCase } = writer.settings;
  const pattern = writer.pattern(syntax);
  if (pattern.includes('\n'))
    throw new Inexpressible('grep reads a newline in a pattern as the start of another pattern.');
  return `${writer.environment}grep${writer.flags('grep')}${ignoreCase ? ' -i' : ''} -e ${shellQuote(pattern)}`;
}

function sedReplacement(segments: readonly Segment[]): string {
  const spell = (segment: Segment): string => {
    if (segment.type === 'case') return `\\${segment.change}`;
    if (segment.type === 'group') return segment.group === 0 ? '&' : `\\${segment.group}`;
    return segment.text.replace(/[\\&\n]/g, '\\$&');
  };
  return segments.map(spell).join('');
}

function sed(writer: Writer): string {
  const { syntax, ignoreCase } = writer.settings;
  const { substitution } = writer.source;
  // GNU sed reads `\n` and `\t` as control characters even inside brackets. A doubled backslash is safe there.
  const pattern = writer.pattern(syntax, (text) => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
  if (pattern === '') throw new Inexpressible('To sed, an empty pattern means the one that was used last.');
  const replacement = substitution ? sedReplacement(substitution.segments) : '';
  refuseUnsendable(replacement);
  // An escaped delimiter means different things to different seds, so take one that needs no escape.
  const delimiter = [...'/|#,@!%~:=_\x01\x02'].find((char) => !(pattern + replacement).includes(char));
  if (!delimiter)
    throw new Inexpressible('The pattern and the replacement use every character that could delimit them.');
  if (ignoreCase) writer.notes.add('The `I` flag is missing from some older seds.');

  const command = `${writer.environment}sed${writer.flags('sed')}`;
  const regex = delimiter + pattern + delimiter;
  const caseFlag = ignoreCase ? 'I' : '';
  if (!substitution)
    return `${command} -n ${shellQuote(`${delimiter === '/' ? '' : '\\'}${regex}${caseFlag}p`)}`;
  const { nth, onward } = substitution.occurrence;
  if (nth > 1 && onward) writer.notes.add('Only GNU sed takes a number together with `g`.');
  return `${command} ${shellQuote(`s${regex}${replacement}${delimiter}${nth > 1 ? nth : ''}${onward ? 'g' : ''}${caseFlag}`)}`;
}

function bash(writer: Writer): string {
  writer.refuseFlags('bash');
  const { ignoreCase, lines, syntax } = writer.settings;
  if (syntax === 'bre') writer.notes.add('bash takes only EREs, so the pattern was converted.');
  const test = ['if [[ $subject =~ $re ]]; then', '  printf \'%s\\n\' "${BASH_REMATCH[0]}"', 'fi'];
  return [
    ...(writer.environment ? [writer.environment.trim()] : []),
    ...(ignoreCase ? ['shopt -s nocasematch'] : []),
    `re=${shellQuote(writer.pattern('ere'))}`,
    ...(lines
      ? ['while IFS= read -r subject || [[ -n $subject ]]; do', ...test.map((line) => `  ${line}`), 'done']
      : ["IFS= read -r -d '' subject", ...test]),
  ].join('\n');
}

function c(writer: Writer): string {
  const { syntax, ignoreCase, newline, notBol, notEol, lines, locale } = writer.settings;
  const flags = (...names: (string | false | undefined)[]): string =>
    names.filter(Boolean).join(' | ') || '0';
  const compileFlags = flags(
    syntax === 'ere' && 'REG_EXTENDED',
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
    if (regcomp(&re, ${cString(writer.pattern(syntax))}, ${compileFlags}) != 0) return 2;
    while ((length = getdelim(&subject, &capacity, '${lines ? '\\n' : '\\0'}', stdin)) > 0) {${trim}
        if (regexec(&re, subject, ${count}, m, ${execFlags}) == 0)
            printf("%.*s\\n", (int)(m[0].rm_eo - m[0].rm_so), subject + m[0].rm_so);
    }
    free(subject);
    regfree(&re);
    return 0;
}`;
}

export function snippet(tool: Tool, source: SnippetSource): Snippet {
  try {
    const writer = new Writer(source);
    const code = { grep, sed, bash, c }[tool](writer);
    return { code, notes: [...writer.notes] };
  } catch (error) {
    if (error instanceof Inexpressible) return { reason: error.message };
    throw error;
  }
}
