/** Names the quirk that makes one call give different output in two awks. */
import type { Message } from '../../../message.ts';
import { differences } from '../../../systems/differences.ts';
import { receivedPattern, settingsOf } from '../../pipeline/regexes.ts';
import type { Pair } from '../../pipeline/tool.ts';
import { firstOf } from '../../portable/causes.ts';
import type { AwkProgram } from './program.ts';
import { AWK_QUIRKS, type QuirkName } from './quirks.ts';
import { nodesIn } from './syntax/ast.ts';
import { undefinedFunction } from './syntax/checks.ts';

type Awks = Pair<AwkProgram>;

/** The special variables that not every awk has. */
export const VARIABLES: Record<string, QuirkName> = {
  IGNORECASE: 'hasIgnoreCase',
  RT: 'hasTerminator',
  FPAT: 'hasExtensions',
  FIELDWIDTHS: 'hasExtensions',
  PROCINFO: 'hasExtensions',
};

const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (part instanceof RegExp ? part.source : part));

function messageAmong(pair: Awks, names: Iterable<QuirkName>): Message | null {
  const [ours, theirs] = pair.map(({ call }) => call.parsed.dialect.quirks);
  return firstOf(
    [...names],
    (name) => fingerprint(ours[name]) !== fingerprint(theirs[name]) && (AWK_QUIRKS[name].message ?? null),
  );
}

function namedQuirks({ nodes, assignments }: AwkProgram): QuirkName[] {
  const names = [...assignments, ...nodes].flatMap((each) => ('name' in each ? [each.name] : []));
  return names.flatMap((name) => (Object.hasOwn(VARIABLES, name) ? [VARIABLES[name]] : []));
}

/** Those that a run can meet unnoticed, because asking for them each time would be slow. */
function likelyQuirks({ nodes, ordered }: AwkProgram): QuirkName[] {
  const tests: [QuirkName, boolean][] = [
    ['keyOrder', ordered.size > 0],
    [
      'createsTargetFirst',
      nodes.some(
        (node) =>
          node.type === 'assign' &&
          node.target.type === 'element' &&
          nodesIn(node.value).some(
            (inner) =>
              'name' in inner &&
              'name' in node.target &&
              inner.name === node.target.name &&
              inner.type !== 'element',
          ),
      ),
    ],
    [
      'hasUnsetFields',
      nodes.some(
        (node) => node.type === 'compare' && [node.left, node.right].some(({ type }) => type === 'field'),
      ),
    ],
  ];
  return tests.flatMap(([name, holds]) => (holds ? [name] : []));
}

function regexCause([ours, theirs]: Awks): Message | null {
  return firstOf(ours.call.regexes, (regex) => {
    const twin = theirs.call.regexes.find(
      ({ argument, span }) => argument === regex.argument && span[0] === regex.span[0],
    );
    const pattern = receivedPattern(regex);
    if (!twin || pattern === '' || receivedPattern(twin) !== pattern) return null;
    return (
      differences(pattern, settingsOf(regex, ours.system), settingsOf(twin, theirs.system)).at(0)?.message ??
      null
    );
  });
}

function missingFunction([ours, theirs]: Awks): Message | null {
  const { quirks, title } = theirs.call.parsed.dialect;
  return firstOf(
    ours.call.parsed.nodes,
    (node) =>
      node.type === 'builtin' && !quirks.functions.has(node.name) && undefinedFunction(node.name, title),
  );
}

export function foretellAwk(pair: Awks): Message | null {
  const programs = pair.map(({ call }) => call.parsed);
  const inText = programs.flatMap((program) => [...program.metInText, ...namedQuirks(program)]);
  return regexCause(pair) ?? messageAmong(pair, inText) ?? missingFunction(pair);
}

/** Both calls have run, so each has met the quirks that had a say. */
export function awkCause(pair: Awks): Message | null {
  const programs = pair.map(({ call }) => call.parsed);
  const met = programs.flatMap(({ dialect }) => [...dialect.met]);
  return foretellAwk(pair) ?? messageAmong(pair, [...met, ...likelyQuirks(programs[0])]);
}
