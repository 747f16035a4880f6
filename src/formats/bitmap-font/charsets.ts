/** Windows' character sets: BMFont's name for each, its number in a binary file, and its encoding where one is known. */
const CHARSETS: readonly (readonly [name: string, number: number, encoding?: string])[] = [
  ['ANSI', 0, 'windows-1252'],
  ['DEFAULT', 1],
  ['SYMBOL', 2],
  ['MAC', 77, 'macintosh'],
  ['SHIFTJIS', 128, 'shift_jis'],
  ['HANGUL', 129, 'euc-kr'],
  ['GB2312', 134, 'gbk'],
  ['CHINESEBIG5', 136, 'big5'],
  ['GREEK', 161, 'windows-1253'],
  ['TURKISH', 162, 'windows-1254'],
  ['VIETNAMESE', 163, 'windows-1258'],
  ['HEBREW', 177, 'windows-1255'],
  ['ARABIC', 178, 'windows-1256'],
  ['BALTIC', 186, 'windows-1257'],
  ['RUSSIAN', 204, 'windows-1251'],
  ['THAI', 222, 'windows-874'],
  ['EASTEUROPE', 238, 'windows-1250'],
  ['OEM', 255],
];

export const charsetName = (number: number): string => CHARSETS.find((row) => row[1] === number)?.[0] ?? `${number}`;

export const encodingOf = (charset: string): string | undefined =>
  CHARSETS.find(([name]) => name === charset.toUpperCase())?.[2];
