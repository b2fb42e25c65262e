/**
 * Unpacks deflate data, for links and gzip files. Browsers' own `DecompressionStream`s disagree on bytes after the
 * end, and on what they give of damaged data. pako is zlib itself, and the same everywhere. It is loaded on demand.
 */
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';
import { fromBase64 } from './base64.ts';

export type InflateFailure = 'cut off' | 'damaged' | 'too large';

const WINDOW_BITS = 15;
const FIRST_ROOM = 65_536;

/** Collects the output of one stream, or of several in a row. It never holds more than `limit` bytes and one. */
export class Inflater {
  private readonly stream = new ZStream();

  constructor(
    wrapper: 'zlib' | 'none',
    private readonly limit: number,
  ) {
    zlibInflateInit2(this.stream, wrapper === 'zlib' ? WINDOW_BITS : -WINDOW_BITS);
    Object.assign(this.stream, { output: new Uint8Array(), next_out: 0, avail_out: 0 });
  }

  /** All that has come out, also of a stream that stopped early. */
  get output(): Uint8Array<ArrayBuffer> {
    return this.stream.output.subarray(0, this.stream.next_out);
  }

  /** Unpacks the stream that begins at `start`, and returns the offset of its end. */
  read(input: Uint8Array, start: number): number | InflateFailure {
    const { stream } = this;
    zlibInflateReset(stream);
    Object.assign(stream, { input, next_in: start, avail_in: input.length - start });
    for (;;) {
      if (stream.avail_out === 0) this.grow();
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (stream.next_out > this.limit) return 'too large';
      if (status === Z_STREAM_END) return stream.next_in;
      if (status !== Z_OK) return status === Z_BUF_ERROR ? 'cut off' : 'damaged';
    }
  }

  private grow(): void {
    const { output } = this;
    const larger = new Uint8Array(Math.min(this.limit + 1, FIRST_ROOM + 2 * output.length));
    larger.set(output);
    Object.assign(this.stream, { output: larger, avail_out: larger.length - output.length });
  }
}

/** The reverse of `pack` in `link.ts`. It also reads raw deflate. Anything after the end of the stream counts as damage. */
export function unpack(packed: string, limit: number): { text: string } | InflateFailure {
  try {
    const bytes = fromBase64(packed.replaceAll('-', '+').replaceAll('_', '/'));
    if (!bytes) return 'damaged';
    const isZlib = (bytes[0] & 0x0f) === 8 && (bytes[0] * 256 + bytes[1]) % 31 === 0;
    const inflater = new Inflater(isZlib ? 'zlib' : 'none', limit);
    const end = inflater.read(bytes, 0);
    if (end !== bytes.length) return typeof end === 'string' ? end : 'damaged';
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(inflater.output) };
  } catch {
    // It is not UTF-8.
    return 'damaged';
  }
}
