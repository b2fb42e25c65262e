/** What a lint rule reports. */
import { type Message, msg } from '../message.ts';
import type { Settings } from '../options.ts';
import type { Span } from '../span.ts';
import type { Edit } from '../syntax/edits.ts';
import type { LintCode } from './codes.ts';

/** `warning`: probably not what was meant. `info`: right, but not the same everywhere, or worth knowing. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/**
 * How much a finding needs the subject's support.
 * - `open`: none. It is shown as soon as nothing more urgent is.
 * - `folded`: it is listed on request, and becomes an open warning if the subject bears it out.
 * - `hunch`: it is not mentioned at all unless the subject bears it out.
 * - `aside`: as often meant as not. If the subject bears it out it is listed, and only a test makes it a warning.
 */
export type Standing = 'open' | 'folded' | 'hunch' | 'aside';

/**
 * The effect on the subject that shows a fix to be the reading that was meant.
 * - `rescues`: nothing matches now, and something would.
 * - `gains`: more lines would match, and none be lost.
 * - `adds`: as `gains`, or a match or a group would change with no line lost.
 * - `differs`: anything would change, and something would still match.
 * - `mends`: none. Only a failing test that would pass counts, as it does for every sign.
 */
export type Sign = 'rescues' | 'gains' | 'adds' | 'differs' | 'mends';

export interface Fix {
  /** What it does to the pattern, if anything. labels.ts adds the options. */
  label?: Message;
  /** How the result differs from the original in its own language. It is told wherever the label is not. */
  caveat?: Message;
  /** It only prepares the pattern for a later rule, and is not offered unless that rule finishes the work. */
  isHalfway?: boolean;
  /** A new group is best made by two insertions: then the back references can be renumbered. */
  edits: Edit[];
  options?: Partial<Settings>;
  /**
   * For a pattern that is taken out of code whose language is known. One of `posix` is right as it is, and one of
   * `perl` is translated. Neither is unwrapped again, or searched for the other syntax's operators.
   */
  language?: 'posix' | 'perl';
  /** Declares that under the rules of POSIX every match, and the text of every group, stays as it is. */
  keeps?: boolean;
  /** It changes the order in which branches are tried, which some tools go by. */
  reorders?: boolean;
  sign?: Sign;
}

export interface Finding {
  /** A fix makes the edits of every finding with its code, so that one click mends `\d+\.\d+`. */
  code: LintCode;
  span: Span;
  severity: Severity;
  /** The default is `open` for a warning, and `folded` for a note. */
  standing?: Standing;
  message: Message;
  fix?: Fix;
  /** Another reading of what was meant. */
  second?: Fix;
  /** Where a construct has a meaning of its own here too: the fix for Perl's meaning, or null if there is none. */
  asPerl?: Fix | null;
  /** Other options, under which the pattern means what it seems to. */
  switchTo?: Partial<Settings>;
}

export function warning(code: LintCode, span: Span, message: Message, fix?: Fix, second?: Fix): Finding {
  return { code, span, severity: 'warning', message, fix, second };
}

export function note(code: LintCode, at: Span, message: Message, fix?: Fix, standing?: Standing): Finding {
  return { code, span: at, severity: 'info', standing, message, fix };
}

export function hunch(code: LintCode, span: Span, message: Message, fix: Fix, sign: Sign): Finding {
  return note(code, span, message, { ...fix, sign }, 'hunch');
}

/** The findings that share a code and a severity, in the order of the first of each. */
export function byCode(findings: Finding[]): Finding[][] {
  const groups: Record<string, Finding[]> = {};
  for (const finding of findings) (groups[`${finding.code} ${finding.severity}`] ??= []).push(finding);
  return Object.values(groups);
}

export const plainHere = (char: string): Message => msg`\`\\${char}\` is a plain \`${char}\` here.`;

const LONGEST_LABEL = 32;

/** Names a fix by the text that it writes, unless that is too long for a button. */
export function labelFor(text: string, otherwise = msg('Rewrite this part')): Message {
  return text.length > LONGEST_LABEL ? otherwise : msg`Write \`${text}\``;
}

export function labelForTwo(one: string, other: string): Message {
  return Math.max(one.length, other.length) > LONGEST_LABEL
    ? msg('Rewrite this part')
    : msg`Write \`${one}\` and \`${other}\``;
}

export function labelForPlain(char: string): Message {
  return msg`Match a plain \`${char}\``;
}

/** The commonest fix: put `text` in place of `span`. It is declared to change the meaning. */
export function write(span: Span, text: string, label = labelFor(text)): Fix {
  return { label, edits: [{ span, text }] };
}

export function insert(at: number, text: string, label?: Message): Fix {
  return write([at, at], text, label);
}

/** As `write`, for a fix that keeps the meaning. */
export function respell(span: Span, text: string, label?: Message): Fix {
  return { ...write(span, text, label), keeps: true };
}

/** A fix that leaves the pattern as it is. */
export function switching(options: Partial<Settings>): Fix {
  return { edits: [], options };
}

export function insertion(at: number, text: string): Edit {
  return { span: [at, at], text };
}

export function plainBrackets([start, end]: Span): Fix {
  return { label: msg('Match plain brackets'), edits: [insertion(start, '\\'), insertion(end - 1, '\\')] };
}

/** A piece of the pattern, short enough for a message. */
export function quoted(text: string): string {
  const chars = [...text];
  return `\`${chars.length > LONGEST_LABEL ? `${chars.slice(0, LONGEST_LABEL - 4).join('')}…` : text}\``;
}
