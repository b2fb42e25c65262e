/** UTF-8 text to and from base64url of a zlib stream, with the platform's own compressor. */

export class TooLarge extends Error {}

async function pipe(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream,
  limit: number,
): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, read; !(read = await reader.read()).done;) {
    if ((size += read.value.length) > limit) {
      await reader.cancel();
      throw new TooLarge();
    }
    chunks.push(read.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function pack(utf8: Uint8Array<ArrayBuffer>): Promise<string> {
  const bytes = await pipe(utf8, new CompressionStream('deflate'), Infinity);
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Also reads raw deflate. We write zlib because its checksum shows damage. Throws on any damage. */
export async function unpack(packed: string, limit: number): Promise<string> {
  const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
    char.charCodeAt(0),
  );
  const isZlib = (bytes[0] & 0x0f) === 8 && (bytes[0] * 256 + bytes[1]) % 31 === 0;
  const inflated = await pipe(bytes, new DecompressionStream(isZlib ? 'deflate' : 'deflate-raw'), limit);
  return new TextDecoder('utf-8', { fatal: true }).decode(inflated);
}
