/** `leftmost check`. It shows the same report as the page, and executes nothing. */
import type { Readable, Writable } from 'node:stream';
import { checkScript } from '../../../engine/command/check/report/index.ts';
// This adds awk, which the page loads on demand.
import '../../../engine/command/index.ts';
import { type Message, msg } from '../../../engine/message.ts';
import { finish } from '../../../engine/reason/task.ts';
import type { System } from '../../../engine/systems/tools.ts';
import { SYSTEMS } from '../../work/work.ts';
import { DEFAULT_PORT, HOST } from '../address.ts';
import { readFlags, UsageError } from '../usage.ts';
import { type Input, inputsOf } from './files.ts';
import { linker } from './links.ts';
import { asJson, asLine, asText, type Entry, entryOf, placesIn, summaryOf, type Tally } from './output.ts';

// Only a build has `import.meta.env`, and the command also runs from its source.
const OWN_SITE: string = import.meta.env?.LEFTMOST_SITE || `http://${HOST}:${DEFAULT_PORT}/`;

const HELP = `Usage: leftmost check [OPTION...] FILE...

Checks the regexes and text tools in shell scripts, Dockerfiles, Makefiles and
GitHub workflows. A FILE may be a folder, or - for standard input. Nothing is
executed.

  --system LIST    the target systems (default ${SYSTEMS.join(',')})
  --format FORMAT  text (the default) or json
  --links          add a link that opens each problem in the playground
  --site URL       the playground for those links (default ${OWN_SITE})
  --verbose        list each skipped part, with the reason
  --help           print this text

To silence a problem, end its line with: # leftmost disable=CODE

The exit status is 0 if there is no error or warning, 1 if there is one, and 2
for invalid arguments or a file that cannot be read.
`;

export interface Streams {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable;
  stderr: Writable;
}

interface Request {
  paths: string[];
  systems: System[];
  isJson: boolean;
  isVerbose: boolean;
  /** Null for no links. */
  site: string | null;
}

function systemsOf(lists: readonly string[]): System[] {
  const names = lists.flatMap((each) => each.split(',')).map((name) => name.trim().toLowerCase());
  const wrong = names.find((name) => !SYSTEMS.includes(name as System));
  if (wrong !== undefined)
    throw new UsageError(`--system accepts gnu, macos or alpine, with commas between them, not "${wrong}".`);
  return SYSTEMS.filter((system) => names.includes(system));
}

function siteOf(address: string): string {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address))
    throw new UsageError(`--site needs an address that begins with http:// or https://, not "${address}".`);
  return new URL(address).href.replace(/#.*/s, '');
}

/** Null for `--help`. */
function requestOf(args: string[], { stdin }: Streams): Request | null {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }] as const;
  const { values, positionals } = readFlags(args, {
    system: { type: 'string', multiple: true },
    ...{ format: text, links: flag, site: text, verbose: flag, help: { ...flag, short: 'h' } },
  });
  const { system = SYSTEMS, format = 'text', links, site, verbose = false, help } = values;
  if (help) return null;
  if (format !== 'text' && format !== 'json')
    throw new UsageError(`--format accepts text or json, not "${format}".`);
  const systems = systemsOf(system);
  if (positionals.length === 0 && stdin.isTTY)
    throw new UsageError('name a file or a folder to check, or - for standard input.');
  return {
    ...{ systems, isJson: format === 'json', isVerbose: verbose },
    paths: positionals.length > 0 ? positionals : ['-'],
    site: links || site !== undefined ? siteOf(site ?? OWN_SITE) : null,
  };
}

const write = (stream: Writable, text: string): Promise<NodeJS.ErrnoException | null | undefined> =>
  new Promise((resolve) => stream.write(text, resolve));

async function checkFile(
  { file, text, format }: Extract<Input, { kind: 'text' }>,
  { systems, site, isVerbose }: Request,
  tally: Tally,
  stderr: Writable,
): Promise<Entry[]> {
  const source = { line: text, variables: {}, format };
  const { problems, checked, skipped, systems: compared } = finish(checkScript(source, systems, systems[0]));
  const placeOf = placesIn(text);
  const linkOf = site && problems.length > 0 && linker(source, systems);
  const entries: Entry[] = [];
  for (const problem of problems.filter(({ isAtCursor, isForPage }) => !isAtCursor && !isForPage)) {
    const hash = linkOf && (await linkOf(problem));
    entries.push({ ...entryOf(file, problem, placeOf), ...(hash && { link: site + hash }) });
    tally.severities[problem.severity]++;
  }
  tally.files++;
  for (const tool of checked) tally.tools.add(tool);
  for (const system of compared) tally.systems.add(system);
  for (const { name, span, reason } of skipped) {
    const { line, column } = placeOf(span);
    tally.skipped.push({ name, place: `${file}:${line}` });
    if (isVerbose)
      await write(stderr, asLine(msg`${`${file}:${line}:${column}`}: skipped ${name}: ${reason}`));
  }
  return entries;
}

/** Returns the exit status. A wrong call throws `UsageError`. */
export async function check(args: string[], streams: Streams): Promise<number> {
  const { stdin, stdout, stderr } = streams;
  // Each write learns of its own failure.
  for (const stream of [stdout, stderr]) stream.on('error', () => {});
  const request = requestOf(args, streams);
  if (!request) return (await write(stdout, HELP)) ? 2 : 0;

  const tally: Tally = {
    files: 0,
    tools: new Set(),
    systems: new Set(),
    severities: { error: 0, warning: 0, info: 0 },
    skipped: [],
  };
  let [hasFailed, printed] = [false, 0];
  const fail = async (text: Message): Promise<void> => {
    hasFailed = true;
    await write(stderr, asLine(msg`leftmost: ${text}`));
  };
  const status = (): number =>
    hasFailed ? 2 : Number(tally.severities.error + tally.severities.warning > 0);
  /** False once nothing more can be written. A reader such as `head` may leave early, which is no fault. */
  const print = async (text: string): Promise<boolean> => {
    const error = text && (await write(stdout, text));
    if (error && error.code !== 'EPIPE') await fail(msg`the output cannot be written: ${error.message}.`);
    return !error;
  };

  for await (const input of inputsOf(request.paths, stdin)) {
    const { kind, file } = input;
    let entries: Entry[] | null = null;
    if (kind === 'unreadable') await fail(msg`${file} cannot be read: ${input.reason}.`);
    else if (kind === 'text')
      entries = await checkFile(input, request, tally, stderr).catch(async (error: Error) => {
        await fail(msg`${file} was not checked, because of a bug in Leftmost: ${String(error)}`);
        return null;
      });
    else if (request.isVerbose) await write(stderr, asLine(msg`${file}: skipped, because ${input.reason}.`));
    if (!entries) tally.skipped.push({ name: null, place: file });
    const texts = (entries ?? []).map((entry) =>
      request.isJson ? `${printed++ === 0 ? '[' : ','}\n  ${asJson(entry)}` : asText(entry),
    );
    if (!(await print(texts.join('')))) return status();
  }
  if (await print(!request.isJson ? '' : printed > 0 ? '\n]\n' : '[]\n'))
    await write(stderr, asLine(summaryOf(tally)));
  return status();
}
