/** Asks the real libraries and tools what they make of patterns, many cases to a process. */
import { run, runC, withBuilt } from './system.ts';

/**
 * Reads lines of flags, pattern and subject, and prints each group's span. On some patterns glibc loops for
 * ever or crashes, so a child does the work, and another takes over at the next line when it dies.
 */
const REGEXEC = `
#define _GNU_SOURCE
#include <locale.h>
#include <regex.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
static char input[32 << 20];
static void answer(char *line) {
  char *subject = strrchr(line, '\\1');
  *subject++ = 0;
  regex_t re;
  regmatch_t m[64];
  setitimer(ITIMER_PROF, &(struct itimerval){{0, 0}, {0, 50000}}, 0);
  int flags = (line[0] == 'e' ? REG_EXTENDED : 0) | (line[1] == 'i' ? REG_ICASE : 0);
  int refused = regcomp(&re, line + 2, flags), missed = refused || regexec(&re, subject, 64, m, 0);
  setitimer(ITIMER_PROF, &(struct itimerval){{0, 0}, {0, 0}}, 0);
  if (missed) printf(refused ? "error" : "none");
  else for (size_t g = 0; g <= re.re_nsub; g++)
    if (m[g].rm_so == -1 && m[g].rm_eo == -1) printf("(?)"); else printf("(%d,%d)", (int)m[g].rm_so, (int)m[g].rm_eo);
  if (!refused) regfree(&re);
  puts("");
}
int main(void) {
  setlocale(LC_ALL, "C.UTF-8");
  setvbuf(stdout, 0, _IOLBF, 0);
  char *end = input + fread(input, 1, sizeof input - 1, stdin);
  char **next = mmap(0, sizeof *next, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  for (*next = input; *next < end;) {
    int status;
    if (fork() == 0) {
      while (*next < end) answer(strsep(next, "\\n"));
      _exit(0);
    }
    wait(&status);
    if (status != 0) puts("stuck");
  }
}`;

export const spansText = (groups) => groups?.map((span) => `(${span ?? '?'})`).join('') ?? 'none';

/** `error`, `none`, `stuck` or the spans, from the C library that `compiler` links. */
export function regexec(cases, compiler = 'cc') {
  const lines = cases.map(
    ({ syntax = 'ere', ignoreCase, pattern, subject }) =>
      `${syntax[0]}${ignoreCase ? 'i' : '-'}${pattern}\x01${subject}\n`,
  );
  return runC(REGEXEC, lines.join(''), compiler).stdout.split('\n');
}

export const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** What each shell command prints with `input` on its standard input, or null where it fails. */
export function outputsOf(commands, input) {
  const script = commands.map((command) => `${command} 2>/dev/null <<<"$input"; printf '\\1%d\\2' $?\n`);
  const { stdout } = run('bash', [], `input=${quote(input)}\n${script.join('')}`);
  return stdout
    .split('\x02')
    .slice(0, -1)
    .map((result) => result.split('\x01'))
    .map(([output, status]) => ({ output, status: Number(status) }));
}

/** Each group's span as perl sets it. */
export function perl(cases) {
  const script = `while (<STDIN>) { chomp; my ($p, $s) = split /\\x01/, $_, 2; no warnings;
    print $s =~ /$p/ ? map({ defined $-[$_] ? "($-[$_],$+[$_])" : "(?)" } 0 .. $#+) : "none", "\\n" }`;
  const lines = cases.map(({ pattern, subject }) => `${pattern}\x01${subject}\n`);
  return run('perl', ['-e', script], lines.join('')).stdout.split('\n');
}

/** Each group's span as the gawk at `path` sets it. A pattern has no plain parenthesis. */
export function gawk(cases, path) {
  const program = `BEGIN { FS = "\\001" }
    !match($2, $1, m) { print "none"; next }
    { for (g = 0; g <= gsub(/[(]/, "(", $1); g++)
        if ((g, "start") in m) printf "(%d,%d)", m[g, "start"] - 1, m[g, "start"] - 1 + m[g, "length"]
        else printf "(?)"
      print "" }`;
  const lines = cases.map(({ pattern, subject }) => `${pattern}\x01${subject}\n`);
  return run(path, [program], lines.join('')).stdout.split('\n');
}

const REPORTS_PATTERN = `
#include <stdio.h>
#include <unistd.h>
int regcomp(void *re, const unsigned char *pattern, int flags) {
  while (*pattern) printf("%%%02x", *pattern++);
  fflush(stdout);
  _exit(99);
}`;

/**
 * The pattern that each BusyBox command hands to `regcomp`, or null where it stops before that. Debian's
 * BusyBox is linked to glibc, so Alpine's is checked in two halves: this, and then musl's `regexec`.
 */
export function patternsFromBusyBox(commands) {
  return withBuilt(REPORTS_PATTERN, ['cc', '-shared', '-fPIC'], (library) =>
    outputsOf(
      commands.map((command) => `LD_PRELOAD=${quote(library)} busybox ${command}`),
      '',
    ).map(({ output, status }) => (status === 99 ? unescape(output) : null)),
  );
}
