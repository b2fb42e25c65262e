/** Unpacks a gzip file (RFC 1952) as `zcat` does: member by member, up to the first fault. */
import { Inflater, type InflateFailure } from '../links/inflate.ts';

export type GzipFault = InflateFailure | 'bad checksum' | 'extra bytes';

export interface Unpacked {
  bytes: Uint8Array<ArrayBuffer>;
  fault: GzipFault | null;
}

const FIXED_HEADER = 10;
const TRAILER = 8;
const DEFLATE = 8;
const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const uint16 = (bytes: Uint8Array, at: number): number => bytes[at] | (bytes[at + 1] << 8);
const uint32 = (bytes: Uint8Array, at: number): number => uint16(bytes, at) + uint16(bytes, at + 2) * 0x10000;

export function isGzip(bytes: Uint8Array, at = 0): boolean {
  return bytes[at] === 0x1f && bytes[at + 1] === 0x8b;
}

function headerEnd(bytes: Uint8Array, start: number): number | GzipFault {
  const [method, flags] = [bytes[start + 2], bytes[start + 3]];
  let at = start + FIXED_HEADER;
  if (at > bytes.length) return 'cut off';
  if (method !== DEFLATE || flags & FLAGS.reserved) return 'damaged';
  if (flags & FLAGS.extra) at += 2 + uint16(bytes, at);
  for (const text of [FLAGS.name, FLAGS.comment]) if (flags & text) at = bytes.indexOf(0, at) + 1 || Infinity;
  const end = flags & FLAGS.headerCrc ? at + 2 : at;
  if (end > bytes.length) return 'cut off';
  return end === at || uint16(bytes, at) === (crc32(bytes.subarray(start, at)) & 0xffff) ? end : 'damaged';
}

/** Adds a member's text to `inflater`, and returns where the member ends. */
function readMember(bytes: Uint8Array, start: number, inflater: Inflater): number | GzipFault {
  const before = inflater.output.length;
  const body = headerEnd(bytes, start);
  const trailer = typeof body === 'string' ? body : inflater.read(bytes, body);
  if (typeof trailer === 'string') return trailer;
  if (trailer + TRAILER > bytes.length) return 'cut off';
  const text = inflater.output.subarray(before);
  const isSound = uint32(bytes, trailer) === crc32(text) && uint32(bytes, trailer + 4) === text.length;
  return isSound ? trailer + TRAILER : 'bad checksum';
}

/** Stops as soon as more than `limit` bytes have come out. */
export function gunzip(bytes: Uint8Array, limit: number): Unpacked {
  const inflater = new Inflater('none', limit);
  let at: number | GzipFault = 0;
  while (typeof at === 'number' && isGzip(bytes, at)) at = readMember(bytes, at, inflater);
  if (typeof at === 'string') return { bytes: inflater.output, fault: at };
  // Tapes and block devices fill the last block with zeros.
  const isPadding = bytes.subarray(at).every((byte) => byte === 0);
  return { bytes: inflater.output, fault: isPadding ? null : 'extra bytes' };
}
