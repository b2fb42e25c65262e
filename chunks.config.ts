/**
 * Which code loads together. A chunk holds the targets of `import()` that match its rule, and all that they import
 * and no earlier chunk has. A target that matches no rule gets a chunk of its own.
 */
import { posix, relative, sep } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

type Group = Rolldown.CodeSplittingGroup;
type Graph = Rolldown.ChunkingContext;

/** A rule is tested on the path from the project's root. */
const matches = (id: string, rule: RegExp): boolean =>
  rule.test(relative(import.meta.dirname, id).replaceAll(sep, '/'));

function chunk(name: string, takes: (id: string, graph: Graph) => boolean): Group {
  return { debugName: name, name: (id, graph) => (takes(id, graph) ? name : null) };
}

function isTarget(id: string, graph: Graph, rule: RegExp): boolean {
  return matches(id, rule) && graph.getModuleInfo(id)!.dynamicImporters.length > 0;
}

const targets = (name: string, rule: RegExp): Group => chunk(name, (id, graph) => isTarget(id, graph, rule));

/** Whether a module needs one that matches `rule` before it can run. */
function needs(id: string, graph: Graph, rule: RegExp): boolean {
  const needed = new Set([id]);
  for (const each of needed) for (const next of graph.getModuleInfo(each)!.importedIds) needed.add(next);
  return [...needed].some((each) => matches(each, rule));
}

/** The rest of the panes that are always shown, and Replace, which shares its code with a command's Output. */
const PANES = /^app\/panels\/(pattern|subject|nfa|output)\/(?!.*Command|FileBar|Suggesting).*\.tsx$/;
/** Small things that several jobs use. Left to the first of them, they would make the others load it too. */
const SHARED =
  /^(app\/(ui|words|locales)(?!.*Command)|engine)\/|^app\/learn\/show|\/(zustand|lucide-react)\//;

export const PAGE_CHUNKS: Group[] = [
  { name: 'page', tags: ['$initial'] },
  chunk('panes', (id, graph) => isTarget(id, graph, PANES) || matches(id, SHARED)),
  targets('editing', /^app\/editors\//),
  targets('commandMode', /^app\/.*\/[cC]ommand\w*\.tsx?$/),
  targets('links', /^app\/links\//),
  targets('storage', /^app\/storage\//),
  targets('files', /^app\/files\/|\/FileBar\./),
  targets('suggestions', /\/Suggesting\.tsx$|^app\/view\/marking/),
  targets('tabs', /^app\/panels\/.*\.tsx$/),
  targets('embed', /^app\/embed\//),
  targets('dialogs', /^app\/dialogs\//),
];

const ANSWERS = /^app\/worker\//;
/** Few visits need them, so they are left to a chunk of their own. */
const SUGGESTIONS = /\/findings\/suggestions\.ts$/;

export const WORKER_CHUNKS: Group[] = [
  // WebKit runs a worker's entry a second time when a lazy chunk imports it, and that copy takes over the
  // messages with an empty subject. So all that the entry shares with other chunks goes in a chunk of its own.
  { name: 'engine', tags: ['$initial'], test: (id) => !matches(id, /\/jobs\/worker\.ts$/) },
  chunk(
    'patterns',
    (id, graph) =>
      isTarget(id, graph, ANSWERS) && !matches(id, SUGGESTIONS) && !needs(id, graph, /^engine\/command\//),
  ),
  chunk('commands', (id, graph) => isTarget(id, graph, ANSWERS) && !matches(id, SUGGESTIONS)),
];

/**
 * A browser learns what a chunk imports only once the chunk has come, which costs a round trip. In the page, Vite
 * asks for all of them at once. This does the same in the worker.
 */
export function preloadInWorker(): Plugin {
  return {
    name: 'preload-in-worker',
    renderChunk: (code, { fileName, imports }, _options, { chunks }) =>
      code.replace(/\bimport\("(\.\/[^"]+)"\)/g, (call, path: string) => {
        const others = chunks[posix.join(fileName, '..', path)].imports
          .filter((name) => name !== fileName && !imports.includes(name))
          .map((name) => `import("./${posix.basename(name)}")`);
        return `Promise.all([${[call, ...others].join(', ')}]).then(([module]) => module)`;
      }),
  };
}
