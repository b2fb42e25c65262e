/** Tells the kinds of file apart, and finds the text that each hands to a shell. */
import { msg } from '../../../message.ts';
import type { Edit } from '../../../syntax/edits.ts';
import { shebangOf, startedBy } from '../around.ts';
import { textOf, type Traced, typed } from '../traced.ts';
import { looksLikeDockerfile, readDockerfile } from './dockerfile.ts';
import { HOST_DOLLAR, HostFile, type Region } from './file.ts';
import { readMakefile } from './makefile.ts';
import { looksLikeMakefile } from './makeLines.ts';
import { looksLikeWorkflow, readWorkflow } from './workflow.ts';

export const FORMATS = ['shell', 'dockerfile', 'makefile', 'workflow'] as const;
export type Format = (typeof FORMATS)[number];

/** A command line or a whole file, with the values that the user gave its variables. */
export interface CommandText {
  line: string;
  variables: Readonly<Record<string, string>>;
  /** The kind of file, where more than the text tells it. */
  format?: Format;
}

/** Null for a bare command line, or for lines that were cut out of a script. */
export function formatOf(line: string): Format | null {
  const text = line.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  const shebang = shebangOf(text);
  if (shebang) return shebang.some((word) => /(^|\/)g?make$/.test(word)) ? 'makefile' : 'shell';
  const traced = (): Traced => typed(line);
  if (looksLikeDockerfile(text, traced)) return 'dockerfile';
  if (looksLikeWorkflow(text)) return 'workflow';
  return looksLikeMakefile(text, traced) ? 'makefile' : null;
}

function readShellScript(chars: Traced, file: HostFile, line: string): void {
  const text = textOf(chars);
  const shebang = shebangOf(text);
  // Wrappers such as `with-contenv bash` and `openrc-run` start a shell too.
  const started = shebang && (startedBy(shebang) ?? startedBy(shebang.slice(1)));
  const other = shebang?.find((word) =>
    /(^|\/)(python|perl|ruby|node|php|lua|tclsh|fish|t?csh|pwsh|[gmn]?awk|sed)[\d.]*$/.test(word),
  );
  const reason = msg`\`${other ?? ''}\` runs this part, and Leftmost cannot tell whether that is a POSIX shell.`;
  if (other && !started) file.skipped.push({ name: other, span: [0, line.length], reason });
  else file.parts.push({ name: 'script', chars, around: started ?? {} });
}

export function readHost({ line, variables }: CommandText, format: Format): HostFile {
  const file = new HostFile(variables);
  if (format === 'workflow') readWorkflow(line, file);
  else
    ({ shell: readShellScript, dockerfile: readDockerfile, makefile: readMakefile })[format](
      typed(line),
      file,
      line,
    );
  return file;
}

/** A file with many problems has a fix for each, and must not be read again for each. */
let last: { line: string; format: Format | undefined; regions: Region[] } | undefined;

/** Null for a bare command line. */
function regionsOf({ line, format }: CommandText): Region[] | null {
  if (last?.line === line && last.format === format) return last.regions;
  const found = format ?? formatOf(line);
  if (!found) return null;
  // Each fix is first made on its pipeline alone, which must not push the file out.
  if (found === 'shell') return [];
  const { regions } = readHost({ line, variables: {} }, found);
  last = { line, format, regions };
  return regions;
}

/** Spells edits that are meant for a shell as the file needs them. Null if it has no way to say one. */
export function spellForHost(
  source: CommandText,
  edits: readonly (Edit & { isForShell?: boolean })[],
): Edit[] | null {
  const regions = edits.some(({ isForShell }) => isForShell) && regionsOf(source);
  if (!regions) return [...edits];
  const groups = new Map<Region | undefined, Edit[]>();
  for (const edit of edits) {
    // An edit that takes out a word may begin with the blank before the region.
    const holds = ({ span }: Region): boolean => span[0] <= edit.span[1] && edit.span[1] <= span[1];
    const region = edit.isForShell ? regions.find(holds) : undefined;
    groups.set(region, [...(groups.get(region) ?? []), edit]);
  }
  const written = [...groups].map(([region, its]) => (region ? region.write(its) : its));
  if (!written.every((some) => some !== null)) return null;
  const newline = source.line[source.line.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  return written
    .flat()
    .map(({ span, text }) => ({ span, text: text.replaceAll(HOST_DOLLAR, '$').replace(/\r?\n/g, newline) }));
}
