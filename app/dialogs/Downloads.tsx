/** The graph, the tree and the matches as files. */
import { type ReactNode, useState } from 'react';
import type { Outline } from '../../engine/explain/outline.ts';
import { type Message, msg } from '../../engine/message.ts';
import { matchWorker } from '../connection/matchWorker.ts';
import { type Picture, useIsCurrent, useResults } from '../connection/results.ts';
import { astJson, astSvg } from '../export/ast.ts';
import { nfaDot, nfaSvg } from '../export/nfa.ts';
import { pngOf } from '../export/png.ts';
import { APP_LIMITS } from '../limits.ts';
import { inWords, t } from '../locales/words.ts';
import { useChoices } from '../panels/nfa/choices.ts';
import type { Drawing } from '../panels/nfa/drawing.ts';
import { layOut } from '../panels/nfa/layout.ts';
import { edgeCount, type Source, sourceOf, withChoices, writtenOut } from '../panels/nfa/source.ts';
import { download } from '../ui/download.ts';
import { Note } from '../ui/Note.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { useWork } from '../work/store.ts';
import { WorkerClient } from '../worker/client.ts';
import { failure, reasonOf } from '../worker/failure.ts';
import { spawn } from '../worker/spawn.ts';
import type { MatchFormat } from '../worker/tasks/matchFormats.ts';
import type { Tasks } from '../worker/tasks/tasks.ts';
import { useOnlyLines } from './shared.ts';

const TYPES = {
  svg: 'image/svg+xml',
  png: 'image/png',
  dot: 'text/vnd.graphviz',
  json: 'application/json',
  csv: 'text/csv',
};
const SVG_WIDTH = 1100;

type Writers = Partial<Record<keyof typeof TYPES, () => string | Promise<string | Blob>>>;

/** On a worker of its own, because the page's holds the whole subject. */
function matchesIn(text: string, input: Parameters<Tasks['exportMatches']>[0]): Promise<string> {
  const ignore = (): void => undefined;
  const client = new WorkerClient({ spawn, subject: () => text, receive: ignore, lacksCode: ignore });
  return client.runTask('exportMatches', input).finally(() => client.stop());
}

function Formats({ picture }: { picture: Picture }): ReactNode {
  const { pattern, options, structure } = picture;
  const choices = useChoices(pattern, structure.outline);
  const only = useOnlyLines();
  const [problem, setProblem] = useState<Message | string>('');

  function outline(): Outline {
    if (!structure.outline) throw failure(msg`This pattern is too large to draw.`);
    return structure.outline;
  }
  function drawing(source: Source, width: number): Drawing {
    if (edgeCount(source) > APP_LIMITS.exportedEdges)
      throw failure(
        msg`This NFA is too large to export. The limit is ${APP_LIMITS.exportedEdges} transitions.`,
      );
    return layOut(source, width);
  }
  const graph = (): string =>
    nfaSvg(drawing(withChoices(sourceOf(outline(), pattern), choices), SVG_WIDTH), pattern);
  async function graphAsPng(): Promise<Blob> {
    const png = await pngOf(graph());
    if (!png) throw failure(msg`This graph is too large for a PNG. Export it as SVG instead.`);
    return png;
  }
  const matches = (format: MatchFormat) => () =>
    only
      ? matchesIn(only.shown, { pattern, options, format })
      : matchWorker.runTask('exportMatches', { pattern, options, format });
  const exports: [file: string, name: Message, description: Message, writers: Writers][] = [
    [
      'nfa',
      msg`NFA`,
      msg`The whole graph as a picture, or as a Graphviz file that lists every state.`,
      {
        svg: graph,
        png: graphAsPng,
        dot: () => nfaDot(drawing(writtenOut(outline(), pattern), Infinity), pattern),
      },
    ],
    [
      'ast',
      msg`AST`,
      msg`The whole tree, with each node’s source text.`,
      { svg: () => astSvg(outline(), picture), json: () => astJson(outline(), pattern) },
    ],
    [
      'matches',
      only?.lines.length ? msg`Matches in the selection` : msg`Matches`,
      msg`Every match, with the position and the text of each group.`,
      { json: matches('json'), csv: matches('csv') },
    ],
  ];

  async function save(file: string, format: keyof typeof TYPES, write: Writers['svg']): Promise<void> {
    try {
      download(`${file}.${format}`, TYPES[format], await write!());
      setProblem('');
    } catch (error) {
      setProblem(reasonOf(error as Error));
    }
  }

  return (
    <>
      <ul>
        {exports.map(([file, name, description, writers]) => (
          <li key={file} title={inWords(description)}>
            {inWords(name)}
            {Object.entries(writers).map(([format, write]) => (
              <SmallButton
                key={format}
                aria-label={t`${name} as ${format.toUpperCase()}`}
                onClick={() => save(file, format as keyof typeof TYPES, write)}
              >
                {format.toUpperCase()}
              </SmallButton>
            ))}
          </li>
        ))}
      </ul>
      {problem && <Note severity="error" role="alert" message={problem} />}
    </>
  );
}

function NoFiles(): ReactNode {
  const lacksRegex = useWork(({ command, pattern, isUnread }) => command !== null && !isUnread && !pattern);
  const isInvalid = useResults(({ reading }) => Boolean(reading?.error));
  const reason = lacksRegex
    ? msg`These files need a POSIX regex, and the command has none at the cursor.`
    : isInvalid
      ? msg`There is nothing to export until the pattern is valid.`
      : msg`There is nothing to export yet.`;
  return <p className="muted">{inWords(reason)}</p>;
}

export function Downloads(): ReactNode {
  const picture = useResults((results) => results.picture);
  const isCurrent = useIsCurrent(picture);
  return (
    <div className="downloads dialog-part stack">
      <h3>{t`Export a file`}</h3>
      {isCurrent ? <Formats picture={picture!} /> : <NoFiles />}
    </div>
  );
}
