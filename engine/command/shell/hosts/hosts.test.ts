import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { word } from '../../../message.ts';
import { describeCommand } from '../../check/describe.ts';
import { readCommand } from '../../line/read.ts';
import { editCalls, rewriteRegex } from '../../line/rewrite.ts';
import { formatOf, FORMATS } from './index.ts';

const { raw } = String;
const lines = (...all) => `${all.join('\n')}\n`;
const read = (line, format?) => readCommand({ line, variables: {}, format }, 'gnu');
const patterns = (line) => read(line).regexes.map(({ pattern }) => pattern);
const arounds = (line) =>
  read(line)
    .script.pipelines.filter(({ stages }) => stages[0].programs[0]?.name === 'grep')
    .map(({ around }) => around);
const skipped = (line, format?) => read(line, format).skipped.map(({ span }) => line.slice(...span).trim());
function rewritten(line, pattern) {
  const command = read(line);
  return rewriteRegex(command, command.regexes[0], { pattern })?.line ?? null;
}

it.each([
  ['grep a f', null],
  ['sed -e :a \\\n\t-e N f', null],
  ['x=1\ncat <<E\nUsage: a\n\tb\nE\ngrep a', null],
  ['if a; then\n\tgrep b\nfi', null],
  ["awk '\nx: 1\n\ty' f", null],
  ["run: sed 's/a: b/c/'", null],
  ["RUN awk '\n{ print }'", null],
  ['from a import b', null],
  ['#!/bin/sh\nall:\n\tb', 'shell'],
  ['#!/usr/bin/make -f\n%:\n\tdh $@', 'makefile'],
  ['# build\nX = 1\n\nall: a\n\tb', 'makefile'],
  ['X := $(shell grep a f)', 'makefile'],
  ['\ufeff# syntax=x\r\nARG V\r\nFROM a\r\n', 'dockerfile'],
  ['from alpine\nrun grep a', 'dockerfile'],
  ['RUN a\nRUN b', 'dockerfile'],
  ['name: CI\njobs:\n  a:\n    steps:\n      - run: b', 'workflow'],
  ['  - name: a\n    run: |\n      b', 'workflow'],
])('%j is %s', (text, format) => expect(formatOf(text)).toBe(format));

describe('a shell script', () => {
  it('is read on both sides of a fault, which is reported', () => {
    const script = lines('#!/bin/sh', 'grep a f', 'fi', 'grep b f', "grep 'c f", 'grep d f');
    expect([patterns(script), skipped(script)]).toEqual([
      ['a', 'b'],
      ['fi', "grep 'c f\ngrep d f"],
    ]);
    expect(read(script).script.errors).toEqual([]);
  });

  it('includes a here-document that a shell reads', () => {
    const script = lines(
      '#!/bin/sh',
      "ssh host <<'E'",
      'grep a',
      'E',
      'bash -e <<E',
      'grep \\\\\\\\.',
      'E',
      'cat <<E',
      'grep c',
      'E',
    );
    expect(patterns(script)).toEqual(['a', raw`\.`]);
    expect(arounds(script)).toMatchObject([{ shell: null }, { shell: 'bash', exitsOnError: true }]);
  });

  it.each([
    [lines('#!/bin/sh', 'cat <<E | sh', 'sed -i p f', 'E', 'cat <<E', 'ls -l', 'E'), ['cat <<E']],
    [lines('#!/usr/bin/env python3', 'grep(a)'), ['#!/usr/bin/env python3\ngrep(a)']],
    [
      lines('#!/bin/sh', 'run() { "$@"; }', 'run sed p f', '$DO grep a', 'apk add sed grep'),
      ['sed p f', 'grep a'],
    ],
    [lines('#!/bin/sh', `${'x=$('.repeat(8)}grep a${')'.repeat(8)}`), ['grep a']],
  ])('reports what it skips in %j', (script, expected) => expect(skipped(script)).toEqual(expected));
});

describe('a Dockerfile', () => {
  it.each([
    [
      ['RUN grep a f', 'COPY . .', 'run --mount=type=cache,target=/x --network=none grep b f'],
      ['a', 'b'],
    ],
    [['RUN true \\  ', "  # it's a comment", '', "  && grep 'a\\", "b' f"], ['ab']],
    [
      [raw`RUN ["grep", "a\\.\"$b\u0041", "f"]`, `RUN ["sh", "-c", "grep 'c'"]`],
      [raw`a\."$bA`, 'c'],
    ],
    [['RUN [ -f a ] && grep b'], ['b']],
    [
      ['RUN <<E', '# a', 'grep a', 'RUN grep b', 'E', 'RUN grep c'],
      ['a', 'c'],
    ],
    [
      ['RUN grep a <<-E && bash <<"F"', '\tgrep x', '\tE', 'grep b', 'F', 'COPY <<E /f', 'RUN grep y', 'E'],
      ['a', 'b'],
    ],
    [
      [raw`ARG A=a`, raw`ENV B="$A\.b c" C='\$A' A=z`, 'ENV D d e', 'RUN grep -e "$B" -e $C -e "$D" -e $A'],
      [raw`a\.b c`, raw`\$A`, 'd e', 'z'],
    ],
    [
      ['ARG A=a', 'HEALTHCHECK --interval=5s CMD grep $A', 'ONBUILD RUN grep b', 'CMD grep c'],
      ['A', 'b', 'c'],
    ],
  ])('%j', (body, expected) => expect(patterns(lines('FROM x', ...body))).toEqual(expected));

  it('follows the stages', () => {
    const file = lines(
      ...[
        'ARG BASE=node:20-alpine3.19',
        'ARG V=v',
        'FROM --platform=$P $BASE AS one',
        'ENV E=e',
        'RUN grep $V',
      ],
      ...['SHELL ["/bin/bash", "-eo", "pipefail", "-c"]', 'FROM python:3', 'ARG V', 'RUN grep $V$E'],
      ...['FROM one', 'RUN grep $E', 'FROM node:$TAG', 'RUN grep a', 'FROM me/node', 'RUN grep b'],
    );
    expect(patterns(file)).toEqual(['V', 'vE', 'e', 'a', 'b']);
    expect(arounds(file)).toMatchObject([
      { system: 'alpine', shell: 'sh', exitsOnError: false },
      { system: 'gnu', shell: 'sh' },
      { system: 'alpine', shell: 'bash', exitsOnError: true, pipefail: true },
      { system: null },
      { system: null },
    ]);
  });

  it('takes another escape character', () =>
    expect(patterns(lines('# escape=`', 'FROM x', 'RUN grep `', ' a'))).toEqual(['a']));

  it('reports what it skips, and reads the rest', () => {
    const file = lines(
      'FROM x',
      "RUN grep 'a",
      '&& grep b',
      'RUN <<E',
      '#!/usr/bin/python3',
      'E',
      'RUN grep c',
      'SHELL ["pwsh"]',
      'RUN grep d',
    );
    expect(skipped(file)).toEqual(["grep 'a", '&& grep b', '<<E\n#!/usr/bin/python3\nE', 'grep d']);
    expect(patterns(file)).toEqual(['c']);
  });

  it.each([
    ["RUN grep 'a\\\n# no\nb' f", 'xab+', "RUN grep 'xa\\\n# no\nb+' f"],
    ['RUN ["grep", "a", "f"]', raw`\."$'!`, raw`RUN ["grep", "\\.\"$'!", "f"]`],
    [`RUN ["sh", "-c", "grep a f"]`, raw`\. $`, raw`RUN ["sh", "-c", "grep '\\. $' f"]`],
    ['ENV R="a"\nRUN grep "$R"', 'b c', 'ENV R="b c"\nRUN grep "$R"'],
  ])('writes into %j', (body, pattern, expected) =>
    expect(rewritten(`FROM x\n${body}`, pattern)).toBe(expected && `FROM x\n${expected}`),
  );
});

describe('a Makefile', () => {
  it.each([
    [
      ['a:', "\t@-+ grep 'a$$' $<", '', '# c', '\t$(Q)grep b', 'c: d ; grep c#'],
      ['a$', 'b', 'c#'],
    ],
    [
      ['G = grep -e $(R)', 'R := a\\#$$ # c', 'a:', '\t$(G) -e ${R}'],
      ['a#$', 'a#$'],
    ],
    [
      ['ifdef X', 'R = a', 'endif', 'S = b', 'S += c', 'a:', '\t$(GREP) -e $(R) -e $S'],
      ['R', 'S'],
    ],
    [
      ["V := $(strip $(shell grep '#a' \\", '   f))', 'W != grep b', 'ifeq ($(shell grep c),)', 'endif'],
      ['#a', 'b', 'c'],
    ],
    [['export R = a', 'a:', '\tx=b', '\tgrep $$R$$x'], ['ax']],
    [['.ONESHELL:', 'a:', '\t@x=b', '\tgrep $$x'], ['b']],
    [['.RECIPEPREFIX = >', 'a:', '> grep a'], ['a']],
  ])('%j', (body, expected) => {
    const found = read(lines(...body), 'makefile').regexes.map(({ pattern }) => pattern);
    expect(found).toEqual(expected);
  });

  it('knows the shell and the conditions', () => {
    const body = [
      'a:',
      'ifeq ($(OS),Darwin)',
      '\t-grep a',
      'else ifdef B',
      '\tgrep b',
      'else',
      '\tgrep c',
      'endif',
      '\tgrep d',
    ];
    expect(arounds(lines(...body))).toMatchObject([
      { shell: 'sh', isProbe: true, conditions: [{ text: 'ifeq ($(OS),Darwin)', holds: true }] },
      { isProbe: false, conditions: [{ holds: false }, { text: 'ifdef B', holds: true }] },
      { conditions: [{ holds: false }, { holds: false }] },
      { conditions: [] },
    ]);
    expect(
      arounds(lines('a:', '\tgrep a', 'SHELL := /usr/bin/env bash', '.SHELLFLAGS = -eu -c')),
    ).toMatchObject([{ shell: 'bash', exitsOnError: true }]);
  });

  it('reports what may run a tool and is not read', () => {
    const body = [
      'define D',
      'sed p',
      'endef',
      'define E',
      'cc',
      'endef',
      'S = sed -i',
      'S += -e',
      'a:',
      '\t$(if $(X),grep a) $(dir b)',
    ];
    expect(skipped(lines(...body))).toEqual(['define D\nsed p\nendef', 'S = sed -i', '$(if $(X),grep a)']);
  });

  it('says where make takes a dollar sign', () => {
    const [{ code, message, fix }] = describeCommand(read("a:\n\tawk '/b$/ { print $1, $$2 }' $<")).notes;
    expect([code, word(message)]).toEqual(['expanded-dollar', expect.stringContaining('make expands `$/`')]);
    expect(fix.source.line).toBe("a:\n\tawk '/b$$/ { print $$1, $$2 }' $<");
  });

  it('keeps its own variables in a fix', () => {
    const [{ fix }] = describeCommand(read('a:\n\tgrep "$$x" $(F) > $(F)')).notes;
    expect(fix.source.line).toBe('a:\n\tgrep "$$x" $(F) > $(F).tmp && mv $(F).tmp $(F)');
  });

  it.each([
    ["a:\n\tgrep 'a$$' $@", '$b$', "a:\n\tgrep '$$b$$' $@"],
    ["a:\n\tgrep 'a$(X)'", 'bX$', "a:\n\tgrep 'b$(X)$$'"],
    ["R = a\nb:\n\tgrep '$(R)'", '#$', "R = \\#$$\nb:\n\tgrep '$(R)'"],
    ["R = a\nb:\n\tgrep '$(R)' $(R)", 'b', null],
    ["V := $(shell grep 'a')", '(b)$', "V := $(shell grep '(b)$$')"],
    ["V := $(shell grep 'a')", 'b)', null],
  ])('writes into %j', (file, pattern, expected) => expect(rewritten(file, pattern)).toBe(expected));
});

describe('a workflow', () => {
  const job = (...body) => lines('on: push', 'jobs:', '  env:', ...body.map((line) => `    ${line}`));

  it.each([
    [
      ['- run: grep a # b', `- run: "grep '\\\\.\\x41\\U0001F600\\`, `    b'"`, "- run: 'grep ''c d'''"],
      ['a', '\\.A😀b', 'c d'],
    ],
    [
      ['- run: |-', "    sed '/a/{", "      /b/p'}", '', '    grep c'],
      ['a', 'b', 'c'],
    ],
    [
      ['- run: >', '    grep -e a', '    -e b', '', '    grep c', '- run: grep', '    d'],
      ['a', 'b', 'c', 'd'],
    ],
    [
      ['- { run: grep a }', '- &s { run: grep b }', '- *s', '- uses: x', '  with: { run: cc }'],
      ['a', 'b'],
    ],
    [['- run: grep "${R}${{ a == \'}}\' }}"', '  env: { R: \\. }'], ['\\.a']],
  ])('%j', (steps, expected) => {
    const file = job('steps:', ...steps);
    expect(patterns(file)).toEqual(expected);
    expect(patterns(file.replaceAll('\n', '\r\n'))).toEqual(expected);
  });

  it.each([
    [['runs-on: macos-14'], [], { system: 'macos', shell: 'bash', exitsOnError: true, pipefail: false }],
    [['runs-on: [self-hosted, linux]'], ['shell: bash'], { system: 'gnu', pipefail: true }],
    [['runs-on: ubuntu-latest', 'container: { image: alpine }'], [], { system: 'alpine', shell: 'sh' }],
    [
      ['runs-on: mine', 'defaults: { run: { shell: "zsh {0}" } }'],
      [],
      { system: null, shell: 'zsh', exitsOnError: false },
    ],
    [
      ['runs-on: ${{ matrix.os }}', 'strategy: { matrix: { os: [ubuntu-22.04], include: [os: macos-13] } }'],
      [],
      { system: null, systems: ['gnu', 'macos'] },
    ],
    [
      ['runs-on: ${{ matrix.a.os }}', 'strategy: { matrix: { a: [os: ubuntu-22.04, os: macos-13] } }'],
      ["if: runner.os != 'Linux'"],
      { system: 'macos' },
    ],
    [['runs-on: ${{ inputs.os }}'], ["if: ${{ startsWith(matrix.os, 'macos') && a }}"], { system: 'macos' }],
    [['runs-on: ${{ inputs.os }}'], ["if: runner.os == 'macOS' || a"], { system: null }],
  ])('%j %j', (head, step, expected) =>
    expect(
      arounds(job(...head, 'steps:', '- run: grep a', ...step.map((line) => `  ${line}`))),
    ).toMatchObject([expected]),
  );

  it('takes brackets at any indentation, as GitHub does', () => {
    const file = job(
      'strategy:',
      '  matrix:',
      '    os: [ # a',
      '    macos-13,',
      '    macos-14',
      '    ]',
      'runs-on: ${{ matrix.os }}',
      'steps:',
      '- run: grep a',
    );
    expect([arounds(file), skipped(file)]).toMatchObject([[{ system: 'macos' }], []]);
  });

  it.each([
    ['- run: "a', '  name: b'],
    ['- name: [a,', '  run: b'],
    ['- run: a', '   name: b'],
    ['- run: |', '    a', ' b'],
  ])('loses no other step to the fault in %j', (...step) => {
    const file = job('steps:', '- run: grep a', ...step, '- run: grep c');
    expect([patterns(file), skipped(file).length]).toEqual([['a', 'c'], 1]);
  });

  it('does not trust a variable that a step may set', () => {
    const file = job('env: { A: a, B: b }', 'steps:', '- run: echo A=c >> $GITHUB_ENV', '- run: grep $A$B');
    expect(patterns(file)).toEqual(['Ab']);
  });

  it('reports what it skips, and reads the rest', () => {
    const file = job(
      'runs-on: windows-latest',
      'steps:',
      '- run: grep a',
      '- run: sed s/b: /c/',
      '- run: grep d',
      '  shell: bash',
    );
    expect([patterns(file), skipped(file)]).toEqual([['d'], ['grep a', '- run: sed s/b: /c/']]);
  });

  it.each([
    ["- run: grep 'a' f # c", 'b+', "- run: grep 'b+' f # c"],
    ["- run: grep 'a' f\n  name: n", 'b: #', "- run: |-\n    grep 'b: #' f\n  name: n"],
    ["- run: grep 'a' f # c", 'b: ', `- run: "grep 'b: ' f" # c`],
    [`- run: "grep 'a'"`, '\\."', `- run: "grep '\\\\.\\"'"`],
    ["- run: 'grep a'", 'b c', "- run: 'grep ''b c'''"],
    ["- run: grep 'a${{ b }}'", 'cb$', "- run: grep 'c${{ b }}$'"],
    ['- run: grep "$R"\n  env:\n    R: a', '[b]', '- run: grep "$R"\n  env:\n    R: |-\n      [b]'],
  ])('writes into %j', (file, pattern, expected) => expect(rewritten(file, pattern)).toBe(expected));

  it.each([
    ['run: |\r\n  sed p\r\n', "run: |\r\n  sed 'a\\\r\n  b'\r\n"],
    ['run: >\n  sed\n  p\nname: n', "run: |\n  sed 'a\\\n  b'\nname: n"],
  ])('indents a new line in %j', (file, expected) => {
    const command = read(file);
    const edits = [{ at: 0, remove: 1, insert: ['a\\\nb'] }];
    expect(editCalls(command, [{ program: command.calls[0].program, edits }]).line).toBe(expected);
  });
});

it('reads any text as any kind of file, and keeps every place inside it', () => {
  const pieces = [
    ...raw`FROM RUN ENV ARG SHELL CMD a=b a := != a: define endef ifdef else endif export $ $$ $(a) $( ) $(shell grep`.split(
      ' ',
    ),
    ...raw`sed # ; | & ' " \ [ ] { } , <<E <<-E E run: env: - > &a *a if then fi case in f() = bash eval`.split(
      ' ',
    ),
    ...[
      '${{',
      '}}',
      '`',
      ' ',
      ' ',
      ' ',
      ' ',
      '\n',
      '\n',
      '\n',
      '\r\n',
      '\n\t',
      '\n  ',
      '\\\n',
      'RUN ',
      '- run: ',
      'grep ',
    ],
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' })
    .map((all) => all.join(''));
  for (const text of fc.sample(texts, { seed: 26, numRuns: Number(process.env.RUNS ?? 400) }))
    for (const format of [...FORMATS, undefined]) {
      const line = ({ makefile: 'a:\n\t', dockerfile: 'RUN ', workflow: '- run: ' }[format] ?? '') + text;
      expect(
        () => {
          const { regexes, skipped } = read(line, format);
          for (const [start, end] of [
            ...regexes.flatMap(({ spans }) => spans),
            ...skipped.map(({ span }) => span),
          ])
            if (!(0 <= start && start <= end && end <= line.length)) throw new Error(`${start} to ${end}`);
        },
        JSON.stringify([line, format]),
      ).not.toThrow();
    }
});
