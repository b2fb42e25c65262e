/**
 * The closed list of what a rewrite may write. A model that checks its own rewrite proves nothing, so each
 * form here has run on the real tools of all three systems: recorded.test.ts fails for one that has not.
 * Every change names its forms, and a rewrite that needs any other is not offered.
 */
import { type Message, msg } from '../../message.ts';
import type { Feature } from '../../syntax/features.ts';

const SCRIPT = [
  'text',
  'text of several lines',
  'text with an empty line',
  'text with leading blanks',
  'text with a backslash',
  'text for a range',
  'text from the next -e',
  'N that quits',
  'N that prints',
  'N that deletes',
  'T',
  'z',
  'Q',
  'commands in a block',
  'end of a label',
  'semicolon',
  'range without blanks',
  'address without flags',
  'replacement',
  'replacement with the match',
  'replacement with a group',
  'replacement with an escaped character',
  'replacement with a control character',
  'script in several -e',
  'script on several lines',
] as const;

const WITHOUT_PERL = ['grep -P as grep -E', 'grep -P as grep and sed', 'exit status from grep'] as const;

/** Where a newline may be added: the quotes around it, from the innermost out. */
const NEWLINES = [
  'single',
  'double',
  'ansi',
  'single single',
  'single double',
  'double single',
  'single backquote',
];

/** `writes` are the options that all three have, and `drops` those that make no difference to the output. */
export const OPTIONS = {
  grep: {
    writes: [...'ABCEFHILRacehilmnoqrsvwx', 'color'],
    drops: [...'GUu', 'line-buffered', 'no-ignore-case'],
  },
  sed: { writes: [...'Eeinr'], drops: [...'abu', 'sandbox'] },
};

/** What is written in a pattern and has no row in the table of features. */
type Spelling = 'ere' | 'bre' | 'bothCases' | 'controlCharacter';

/** For each tool, the features that are taken out of a pattern, and those that a new pattern may have. */
const PATTERNS: Record<PatternUser, { replaces: string; writes: string }> = {
  bare: {
    replaces: `bareClass basicBar basicOpenBound basicSign basicStackedSign bellEscape brokenEscape
      byteEscape codeCase collating controlEscape digitClass dollarBeforeBar elementName
      emptyBraces emptyBranch escapeEscape escapedCase escapedOperator escapedSmall
      extendedBackref hexEscape lazy leadingBar listCode listControl loneBrace loneParen openBound
      quotation sedEscape stacked strayBasicSign strayBrace textAnchor verticalTab wideEscape
      wordClass`,
    writes: `bareSign bound bre controlCharacter emptyGroup ere innerCaret listQuote namedClass`,
  },
  grep: {
    replaces: `bareClass basicOpenBound basicStacked basicStackedSign bellEscape brokenBound bsdWordEdge
      collating controlEscape digitClass dollarBeforeBar elementName emptyBraces emptyBranch
      escapeEscape escapedSmall escapedCase extendedBackref hexEscape lazy leadingBar loneBrace openBound
      perlGroup quotation stacked strayBasicBound strayBasicSign strayRepeat textAnchor wideEscape`,
    writes: `bareSign basicBar basicSign bound bre controlCharacter emptyGroup ere innerCaret listCode
      listControl listQuote namedClass notWordBoundary wordBoundary wordClass wordEdge`,
  },
  sed: {
    replaces: `bareClass basicBar basicOpenBound basicSign basicStacked bellEscape brokenEscape byteEscape
      codeCase collating digitClass dollarBeforeBar elementName emptyBraces emptyBranch
      escapeEscape escapedCase escapedOperator extendedBackref lazy listCode listControl loneBrace
      loneParen openBound sedEscape stacked strayBasicSign textAnchor verticalTab wideEscape
      wordClass`,
    writes: `bareSign bothCases bound bre controlCharacter controlEscape emptyGroup ere hexEscape
      innerCaret listQuote namedClass`,
  },
  awk: {
    replaces: `bound brokenBound collating digitClass emptyBranch escapeEscape escapedOperator listQuote
      loneBrace openBound stacked textAnchor wordClass`,
    writes: `bareClass bound controlCharacter controlEscape emptyGroup ere lazy listControl namedClass`,
  },
  bash: {
    replaces: `bellEscape collating controlEscape digitClass elementName emptyBranch escapeEscape hexEscape
      lazy openBound stacked textAnchor wideEscape wordClass`,
    writes: `bareClass bound controlCharacter emptyGroup ere innerCaret listCode listControl listQuote
      namedClass`,
  },
  find: {
    replaces: `basicSign basicStacked bellEscape collating controlEscape digitClass elementName
      escapeEscape hexEscape textAnchor wideEscape`,
    writes: `bareClass bre controlCharacter emptyGroup listCode listControl listQuote`,
  },
  expr: {
    replaces: `basicOpenBound basicSign basicStacked bellEscape collating controlEscape digitClass
      elementName escapeEscape hexEscape strayBasicBound strayBasicSign textAnchor wideEscape
      wordClass`,
    writes: `bareClass bareSign bound bre controlCharacter emptyGroup listCode listControl listQuote
      namedClass`,
  },
};

/** A `bare` pattern is written for grep and sed at once. */
export type PatternUser = 'bare' | 'grep' | 'sed' | 'awk' | 'bash' | 'find' | 'expr';

export type Form =
  | (typeof SCRIPT)[number]
  | (typeof WITHOUT_PERL)[number]
  | 'options first'
  | 'paste with a dash'
  | `newline in ${string}`
  | `${keyof typeof OPTIONS} ${'writes' | 'drops'} option ${string}`
  | `${PatternUser} replaces ${Feature}`
  | `${PatternUser} writes ${Feature | Spelling}`;

export const FORMS: ReadonlySet<string> = new Set([
  ...SCRIPT,
  ...WITHOUT_PERL,
  'options first',
  'paste with a dash',
  ...NEWLINES.map((quotes) => `newline in ${quotes}`),
  ...Object.entries(OPTIONS).flatMap(([tool, lists]) =>
    Object.entries(lists).flatMap(([verb, keys]) => keys.map((key) => `${tool} ${verb} option ${key}`)),
  ),
  ...Object.entries(PATTERNS).flatMap(([tool, lists]) =>
    Object.entries(lists).flatMap(([verb, names]) =>
      names.split(/\s+/).map((name) => `${tool} ${verb} ${name}`),
    ),
  ),
]);

/** Edits, and the forms that they write. */
export interface PortableChange<Edit> {
  edits: Edit[];
  forms: [Form, ...Form[]];
}

/** Thrown where no portable form is found, which does not show that there is none. */
export class Unportable extends Error {
  constructor(readonly reason: Message) {
    super(reason.text);
  }
}

/** Each of `forms` once. Throws unless all are in the list. */
export function recorded(forms: readonly Form[]): Form[] {
  if (!forms.every((form) => FORMS.has(form)))
    throw new Unportable(
      msg`This kind of rewrite has not been tested with the real tools of all three systems.`,
    );
  return [...new Set(forms)].sort();
}
