// A link carries its code in the fragment, which no server sees: UTF-8, deflated, in URL-safe Base64.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

/** Bounds what a short link can unpack to. */
const MOST_BYTES = 2_000_000;

export function fragmentFor(source) {
  const base64 = btoa(strFromU8(deflateSync(strToU8(source), { level: 9 }), true));
  return `#code=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The source in the value of `code=`. */
export function sourceIn(code) {
  let bytes;
  try {
    const packed = strToU8(atob(code.replaceAll('-', '+').replaceAll('_', '/')), true);
    bytes = inflateSync(packed, { out: new Uint8Array(MOST_BYTES + 1) });
  } catch (cause) {
    throw new Error('The code in this link is damaged. Perhaps the link was cut short.', { cause });
  }
  if (bytes.length > MOST_BYTES) throw new Error('The code in this link is over 2 MB.');
  return strFromU8(bytes);
}
