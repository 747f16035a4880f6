import { Fields, invalid } from '../files/fields.js';
import type { FormatFile } from '../files/format-file.js';

/** The records of a BMFont file, which are the same in all its notations. */
export interface BMFontDocument {
  readonly info: Fields | undefined;
  readonly common: Fields;
  readonly distanceField: Fields | undefined;
  /** Each has an `id` and a `file`. */
  readonly pages: readonly Fields[];
  /** Holds the `count` of characters, if the file states one. */
  readonly charsHeader?: Fields | undefined;
  readonly chars: readonly Fields[];
  readonly kerningsHeader?: Fields | undefined;
  readonly kernings: readonly Fields[];
}

export function fromJson(root: Fields): BMFontDocument {
  const page = (file: unknown, id: number) => new Fields(root.file, { id, file }, `pages[${id}]`);
  return {
    info: root.optional('info'),
    common: root.child('common'),
    distanceField: root.optional('distanceField'),
    pages: root.array('pages').map(page),
    chars: root.list('chars'),
    kernings: root.list('kernings'),
  };
}

export function fromXml(text: string, file: FormatFile): BMFontDocument {
  // Some tools repeat each character beside its id, and do not escape it.
  const root = file.part('xml')(text.replace(/ (?:letter|char)="["<&]"/g, ''), file.name);
  if (root.tag !== 'font') root.fail('it is not a BMFont file, which starts with <font>.');
  return {
    info: root.optional('info'),
    common: root.child('common'),
    distanceField: root.optional('distanceField'),
    pages: root.child('pages').list('page'),
    charsHeader: root.child('chars'),
    chars: root.child('chars').list('char'),
    kerningsHeader: root.optional('kernings'),
    kernings: root.optional('kernings')?.list('kerning') ?? [],
  };
}

/** Each line is a tag and then `name=value` pairs. A quoted value may hold spaces, and even a quotation mark. */
export function fromText(text: string, file: string): BMFontDocument {
  const records = new Map<string, Fields[]>();
  text.split(/\r\n?|\n/).forEach((line, index) => {
    // The search for a closing quote ends at the next opening one, or a line of many would take quadratic time.
    const pairs = [...line.matchAll(/\b(\w+)=(?:"((?:(?!\s\S*=").)*?)"(?!\S)|(\S*))/g)];
    const values = Object.fromEntries(pairs.map(([, name, quoted, bare]) => [name, quoted ?? bare]));
    const [tag] = line.trim().split(/\s/, 1);
    if (!records.has(tag)) records.set(tag, []);
    records.get(tag)!.push(new Fields(file, values, `line ${index + 1}`));
  });
  const all = (tag: string) => records.get(tag) ?? [];
  if (!records.has('common')) {
    const cause = records.has('info') ? 'its "common" line is missing' : 'it is not a bitmap font';
    throw invalid(file, '', `${cause}. Export it as BMFont text, XML or JSON.`);
  }
  return {
    info: all('info')[0],
    common: all('common')[0],
    distanceField: all('distanceField')[0],
    pages: all('page'),
    charsHeader: all('chars')[0],
    chars: all('char'),
    kerningsHeader: all('kernings')[0],
    kernings: all('kerning'),
  };
}
