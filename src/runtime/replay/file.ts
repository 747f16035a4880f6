import { LIMITS, badReplay, beyond, damaged } from './limits.js';

// A file is the eight letters of MAGIC, a byte for FORMAT, the length of the rest (32 bits, big-endian), and then
// the contents as gzipped JSON. The length tells a truncated file, and gzip's checksum a damaged one.
const MAGIC = 'GCREPLAY';
const FORMAT = 1;
const [FORMAT_AT, LENGTH_AT, HEADER] = [8, 9, 13];

export type ReplayBytes = Uint8Array | ArrayBuffer | Blob;

export async function packFile(json: string): Promise<Uint8Array<ArrayBuffer>> {
  const packed = await new Response(new Blob([json]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const file = new Uint8Array(HEADER + packed.byteLength);
  file.set([...new TextEncoder().encode(MAGIC), FORMAT]);
  new DataView(file.buffer).setUint32(LENGTH_AT, packed.byteLength);
  file.set(new Uint8Array(packed), HEADER);
  return file;
}

function checkHeader(header: Uint8Array, size: number) {
  const start = String.fromCharCode(...header.subarray(0, FORMAT_AT));
  if (!MAGIC.startsWith(start)) {
    throw badReplay(`is not a replay file: it does not start with ${MAGIC}. Store and send it as bytes, not as text.`);
  }
  const truncated = (detail: string) => badReplay(`is truncated: it has ${detail}. Copy or upload it again.`);
  if (size < HEADER) throw truncated(`only ${size} bytes`);
  if (header[FORMAT_AT] !== FORMAT) {
    const formats = `has format ${header[FORMAT_AT]}, and this game reads format ${FORMAT}`;
    throw badReplay(`${formats}. Use the build of the game that recorded it.`);
  }
  if (size > LIMITS.bytes) throw beyond(LIMITS.bytes, 'bytes');
  const expected = HEADER + new DataView(header.buffer).getUint32(LENGTH_AT);
  if (size < expected) throw truncated(`${size} of its ${expected} bytes`);
  if (size > expected) throw damaged(`it has ${size} bytes, and should have ${expected}`);
}

/** The parsed JSON, whose form is still to be checked. */
export async function unpackFile(source: ReplayBytes): Promise<unknown> {
  const file = new Blob([source as BlobPart]);
  checkHeader(new Uint8Array(await file.slice(0, HEADER).arrayBuffer()), file.size);
  let size = 0;
  const limited = new TransformStream({
    transform(chunk: Uint8Array, output) {
      if ((size += chunk.length) > LIMITS.bytes) output.error();
      else output.enqueue(chunk);
    },
  });
  try {
    const unpacked = file.slice(HEADER).stream().pipeThrough(new DecompressionStream('gzip'));
    return await new Response(unpacked.pipeThrough(limited)).json();
  } catch {
    throw size > LIMITS.bytes ? beyond(LIMITS.bytes, 'bytes unpacked') : damaged('it does not unpack');
  }
}
