import { keyOf } from '../storage/largeSubjects.ts';
import { decode } from './encodings.ts';

/** The key under which a file's bytes are stored. In this encoding, each byte is a character of its own. */
export const keyOfBytes = (bytes: Uint8Array): string => `bytes-${keyOf([decode(bytes, 'windows-1252')])}`;
