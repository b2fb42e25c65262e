import { File as FileIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFile } from '../../files/current.ts';
import { ENCODINGS } from '../../files/decode.ts';
import { reopenAs } from '../../files/open.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { visible } from '../../words/visible.ts';

export default function FileBar(): ReactNode {
  const file = useFile((state) => state.file);
  if (!file) return null;
  return (
    <div className="file-bar">
      <FileIcon size={15} aria-hidden />
      <span className="file-name">{visible(file.name)}</span>
      <select aria-label="Encoding" value={file.encoding} onChange={({ target }) => reopenAs(target.value)}>
        {Object.entries(ENCODINGS).map(([encoding, name]) => (
          <option key={encoding} value={encoding}>
            {name}
          </option>
        ))}
      </select>
      <span className="muted">{file.remark}</span>
      <IconButton
        label="Hide the file’s details"
        icon={X}
        className="push"
        onClick={() => useFile.setState({ file: null })}
      />
    </div>
  );
}
