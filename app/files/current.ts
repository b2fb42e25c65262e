/** The file that the subject came from. Its bytes are kept so that it can be read in another encoding. */
import { create } from 'zustand';
import { useWork } from '../state/store.ts';

export interface OpenFile {
  name: string;
  bytes: Uint8Array;
  encoding: string;
  remark: string;
}

export const useFile = create<{ file: OpenFile | null }>(() => ({ file: null }));

useWork.subscribe(({ loads }, before) => loads !== before.loads && useFile.setState({ file: null }));
