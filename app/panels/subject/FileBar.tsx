import { File as FileIcon, X } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import type { FileEncoding } from '../../../engine/command/check/around/bytes.ts';
import { msg } from '../../../engine/message.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { ENCODINGS } from '../../files/encodings.ts';
import { encodingOf, readingsOf, reopenAs } from '../../files/open.ts';
import { inWords, t } from '../../locales/words.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { shortened, visible } from '../../words/visible.ts';
import { closeFile, useWork } from '../../work/store.ts';
import type { OpenFile } from '../../work/work.ts';
import { BytesNote } from './BytesNote.tsx';
import './fileBar.css';

const CommandBytes = lazy(() => import('./CommandBytes.tsx'));

const LONGEST_SAMPLE = 20;
const REMARKS = {
  mark: msg`detected from the byte-order mark`,
  guess: msg`a guess: change it if letters look wrong`,
  unreadable: msg`invalid bytes are shown as �`,
};

function labelOf(encoding: string): string {
  const [name, usedFor] = ENCODINGS[encoding];
  return usedFor ? t`${name} (${usedFor})` : name;
}

function remarkOn(file: OpenFile): string {
  const ofEncoding = readingsOf(file) ? msg`Which text looks right?` : file.remark && REMARKS[file.remark];
  return [file.isDamaged && msg`the gzip file is damaged`, ofEncoding]
    .flatMap((remark) => (remark ? inWords(remark) : []))
    .join(' · ');
}

function Readings({ file }: { file: OpenFile }): ReactNode {
  const readings = readingsOf(file);
  return (
    readings && (
      <div className="readings" role="group" aria-label={t`Choose the text that looks right`}>
        {readings.map(({ encoding, sample }) => (
          <SmallButton
            key={encoding}
            title={labelOf(encoding)}
            aria-pressed={encoding === file.encoding}
            onClick={() => reopenAs(file, encoding)}
          >
            <bdi>{shortened(sample, LONGEST_SAMPLE)}</bdi> <small>{ENCODINGS[encoding][0]}</small>
          </SmallButton>
        ))}
      </div>
    )
  );
}

function PatternBytes({ file }: { file: FileEncoding }): ReactNode {
  return <BytesNote problem={useFinding('patternBytes', file)?.problem} />;
}

export default function FileBar({ file }: { file: OpenFile }): ReactNode {
  const bytes = encodingOf(file);
  const Bytes = useWork(({ command }) => command !== null) ? CommandBytes : PatternBytes;
  return (
    <div className="file-bar">
      <FileIcon size={15} aria-hidden />
      <span className="file-name truncated">{visible(file.name)}</span>
      <select
        aria-label={t`Encoding`}
        value={file.encoding}
        onChange={({ target }) => reopenAs(file, target.value)}
      >
        {Object.keys(ENCODINGS).map((encoding) => (
          <option key={encoding} value={encoding}>
            {labelOf(encoding)}
          </option>
        ))}
      </select>
      <span className="fine-print file-remark">{remarkOn(file)}</span>
      <IconButton label={t`Hide the file’s details`} icon={X} onClick={closeFile} />
      <Readings file={file} />
      <Suspense>{bytes && <Bytes file={bytes} />}</Suspense>
    </div>
  );
}
