/**
 * What the real tools of three systems were recorded to print. An answer is exact, or it is "cannot tell".
 * Each test pins the lines of its file that are "cannot tell". After a deliberate change, run this file with
 * `npx vitest run --update` and read the diff. An update cannot accept a wrong answer.
 */
import { expect, test } from 'vitest';
import { sharedCases } from '../../testing/shared.ts';
import { runCommand } from '../index.ts';
import { asMawk, recording } from '../testing/recordings.ts';

const WITH_MAWK = ['gnu', 'mawk', 'macos', 'alpine'];

/** Writes 1, 2, 3 and 7 as `1-3 7`. */
function ranges(numbers) {
  const runs = [];
  for (const number of numbers) {
    if (runs.at(-1)?.last === number - 1) runs.at(-1).last = number;
    else runs.push({ first: number, last: number });
  }
  return runs.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(' ');
}

/** Checks every answer, and gives the numbers of the lines that have none on each system. */
function cannotTell(cases, systems = ['gnu', 'macos', 'alpine']) {
  const wrong = [];
  const unknown = Object.fromEntries(systems.map((system) => [system, []]));
  for (const [at, each] of cases.entries()) {
    for (const system of systems) {
      const { command, input, gnu, [system]: real = gnu } = each;
      if (real.unrecorded) continue;
      if (system === 'mawk' && asMawk(command) === command) continue;
      const ours =
        system === 'mawk' ? runCommand(asMawk(command), input, 'gnu') : runCommand(command, input, system);
      const linesOf = ({ output }) => (each.anyOrder ? output?.split('\n').sort().join('\n') : output);
      const isExact = real.error
        ? 'error' in ours
        : linesOf(ours) === linesOf(real) && ours.status === real.status;
      if ('unknown' in ours) unknown[system].push(at + 1);
      else if (!isExact) wrong.push({ line: at + 1, system, command, ours, real });
    }
  }
  expect(wrong).toEqual([]);
  return Object.fromEntries(systems.map((system) => [system, ranges(unknown[system])]));
}

test('each construct of grep and sed', () => {
  expect(cannotTell(recording('constructs'))).toMatchInlineSnapshot(`
    {
      "alpine": "157-160 303-304 512",
      "gnu": "",
      "macos": "",
    }
  `);
});

test('each construct of awk and the filters', () => {
  expect(cannotTell(recording('filters'), WITH_MAWK)).toMatchInlineSnapshot(`
    {
      "alpine": "39 55 58 197 325",
      "gnu": "39 55 58",
      "macos": "39 49-50 53 55-56 58 62 71 119",
      "mawk": "49-50 53-55 58 62",
    }
  `);
});

test('small awk programs, and generated ones', () => {
  expect(cannotTell(recording('awk'), WITH_MAWK)).toMatchInlineSnapshot(`
    {
      "alpine": "73 75 77 158 160 164 166 178-179 190 219 223 234-235 242 246 250 259 261 396",
      "gnu": "55-56 77 149-150 179 190 219 269 277 291 377",
      "macos": "36 73 77 164-165 169 179 190 215-216 218-219 234-237 240 242 268 272 319 385 410",
      "mawk": "73 77 164 167 179 190 219 234-237 242 319 348 409",
    }
  `);
});

test('the commands that were once answered wrongly', () => {
  expect(cannotTell(recording('corrections'))).toMatchInlineSnapshot(`
    {
      "alpine": "",
      "gnu": "18-23",
      "macos": "",
    }
  `);
});

test('the commands on which the systems differ', () => {
  expect(cannotTell(recording('differences'))).toMatchInlineSnapshot(`
    {
      "alpine": "36-37 53 64-65",
      "gnu": "32 46-49 56 58 60-63 70-73 75-76",
      "macos": "17-19 21 32 35 41 64-67",
    }
  `);
});

// Debian's BusyBox is no oracle for these: its grep is built otherwise than Alpine's, and on glibc.
test('generated calls of Alpine’s grep', () => {
  expect(cannotTell(recording('generated-grep'), ['alpine'])).toMatchInlineSnapshot(`
    {
      "alpine": "5 13 15 32 37 56 71 88 96-97 115 118 149 154 167 171 173 203 207-208 223 226-227 257-258 282 287 302 306 330 349 359-360 363 365 380-381 399",
    }
  `);
});

test('generated calls of the filters', () => {
  expect(cannotTell(recording('generated-filters'))).toMatchInlineSnapshot(`
    {
      "alpine": "53 107 109 114 120-122 125-127 129 131 136 141 145 153 156-157 160 162 165 175 181-183 260 290 299 315 449 462-463 542 550 558 579 582 590 596 606 609-610 619 623 628 631-632 635-636 641",
      "gnu": "53 182 260 299 313 315 433 449 462-463 465 518-519 532-533 536 538 540 542 546 550 552 558 561 563 572 587 590 605-606 609 619 622-624 629 631 633 635-636 640",
      "macos": "4 18 37 43 53 58 69 90 101 127 129 131 153 156 181 192 203 207 209 214 216-217 220 225 230 238 243 252 254 260-261 295 297-299 311 315 433 449 462-463 518-519 532 536 538 542 546 550 552 558 561 563 590 605-606 609 619 622 624 629 631 635-636",
    }
  `);
});

const oneLiners = sharedCases('commands/one-liners.jsonl');

test.skipIf(!oneLiners)('real one-liners', () => {
  expect(cannotTell(oneLiners)).toMatchInlineSnapshot(`
    {
      "alpine": "16 363",
      "gnu": "16 363",
      "macos": "16 363",
    }
  `);
});

const pipelines = sharedCases('commands/pipelines.jsonl');

test.skipIf(!pipelines)('real pipelines', () => {
  expect(cannotTell(pipelines, WITH_MAWK)).toMatchInlineSnapshot(`
    {
      "alpine": "249",
      "gnu": "249",
      "macos": "249",
      "mawk": "17",
    }
  `);
});
