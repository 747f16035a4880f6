/** The magic bytes and media type for the formats that some supported browser lacks. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^OggS[^]*OpusHead/, 'audio/ogg; codecs=opus'],
  [/^OggS[^]*FLAC/, 'audio/ogg; codecs=flac'],
  [/^OggS/, 'audio/ogg; codecs=vorbis'],
  [/^.E\xdf\xa3[^]*A_VORBIS/, 'audio/webm; codecs=vorbis'],
  [/^.E\xdf\xa3/, 'audio/webm; codecs=opus'],
  [/^fLaC/, 'audio/flac'],
  [/^[^]{4}ftyp/, 'audio/mp4; codecs=mp4a.40.2'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'audio/aac'],
  [/^caff/, 'audio/x-caf'],
  [/^FORM[^]{4}AIF/, 'audio/aiff'],
];

/** The file's media type, if it is of a known format that this browser cannot play. */
export function unsupportedFormat(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  const type = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return type && !document.createElement('audio').canPlayType(type) ? type : undefined;
}
