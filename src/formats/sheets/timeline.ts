// Aseprite's tags and slices count the frames of the sprite's timeline. The exported list is another matter: Ignore
// Empty leaves frames out, Split Layers repeats them and Split Tags regroups them. Only their names tell.
import { Rectangle } from '../../math/rectangle.js';
import { times } from '../../math/times.js';
import { show } from '../files/fields.js';
import { MAX_TILES } from '../files/limits.js';
import { withoutExtension } from '../files/paths.js';
import type { SheetFrame } from './sprite-sheet.js';

/** The frames of the timeline that a tag covers, both ends included. */
export interface TagRange {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** What the rest of the file says. */
export interface Export {
  readonly tags: readonly TagRange[];
  /** Empty unless layers were listed. */
  readonly layers: ReadonlySet<string>;
  /** Whether Aseprite itself wrote it. */
  readonly genuine: boolean;
  warn(cause: string): void;
}

/** A name in Aseprite's own pattern, `{title} ({layer}) #{tag} {frame}.{extension}`. In any other, all is the title. */
interface Name {
  readonly title: string;
  readonly layer?: string;
  readonly tag?: TagRange;
  readonly number?: number;
  readonly standard: boolean;
}

const LONGEST_NAME = 256;

/** Splits `text` at the first `mark` whose remainder passes. */
function splitAt(text: string, mark: string, passes: (rest: string) => boolean): [string, string?] {
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
    if (passes(text.slice(at + mark.length))) return [text.slice(0, at), text.slice(at + mark.length)];
  }
  return [text];
}

function parseName(full: string, tags: ReadonlyMap<string, TagRange>, layers: Export['layers']): Name {
  if (full.length > LONGEST_NAME) return { title: full, standard: false };
  const bare = withoutExtension(full);
  const [, rest = bare, digits] = /^(.*?) ?(\d+)$/.exec(bare) ?? [];
  // A tag of one frame has no number, though its name may end in one.
  const [unnumbered, only] = splitAt(bare, ' #', (name) => tags.has(name));
  const [untagged, tag] = only === undefined ? splitAt(rest, ' #', (name) => tags.has(name)) : [unnumbered, only];
  const isLayer = (name: string) => name.endsWith(')') && (layers.size === 0 || layers.has(name.slice(0, -1)));
  const [title, layer] = splitAt(untagged, ' (', isLayer);
  const number = only !== undefined || (layer && !digits) ? 0 : digits ? Number(digits) : undefined;
  return { title, layer, tag: tags.get(tag!), number, standard: /\.ase(prite)?$/.test(full) };
}

/** Each name's place in the timeline, if the names tell. */
function numbersOf(names: readonly Name[], genuine: boolean): number[] | undefined {
  const [{ title, tag, standard }] = names;
  if (!names.every((name) => name.title === title && name.number !== undefined && !name.tag === !tag)) return undefined;
  const numbers = names.map(({ number }) => number!);
  if (!tag) return standard || (genuine && numbers.includes(0)) ? numbers : undefined;
  if (names.every(({ tag, number }) => number! >= tag!.from && number! <= tag!.to)) return numbers;
  // With Split Tags, each tag counts from 0.
  const shifted = names.map(({ tag, number }) => tag!.from + number!);
  return shifted.every((number, index) => number <= names[index].tag!.to) ? shifted : undefined;
}

/** Warns if names in a pattern of the artist's own suggest that the list is not the timeline. */
function checkOrder(frames: readonly SheetFrame[], names: readonly Name[], { tags, warn }: Export): void {
  const byName = new Map(tags.map((tag) => [tag.name, tag]));
  const repeats = new Set(tags.map(({ name }) => name)).size < tags.length;
  const edges = new Set(tags.flatMap(({ from, to }) => [from, to + 1]));
  const odd = names.findIndex(({ title, tag, number, layer }, index) => {
    const named = tag ?? byName.get(title.replace(/[-_ /]$/, ''));
    if (named) return !repeats && (index < named.from || index > named.to);
    const before = names[index - 1];
    if (before?.number === undefined || number === undefined) return false;
    if (before.title === title && before.layer === layer) return number !== before.number + 1;
    return number <= before.number && !edges.has(index);
  });
  if (odd < 0) return;
  warn(
    `${show(frames[odd].name)} is out of step with the tags, which may show the wrong frames. Export one sprite, ` +
      'with Split Layers, Split Tags and Ignore Empty off, or with the default Item Filename.',
  );
}

/** A sheet's frames, and the same by their place in the timeline if that is not their place in the list. */
export interface Arranged {
  readonly frames: readonly SheetFrame[];
  readonly timeline?: readonly SheetFrame[];
}

export function arrange(listed: readonly SheetFrame[], about: Export): Arranged {
  const { tags, warn } = about;
  const byName = new Map([...tags].reverse().map((tag) => [tag.name, tag]));
  const names = listed.map(({ name }) => parseName(name, byName, about.layers));
  const numbers = numbersOf(names, about.genuine);
  const keys = new Set(names.map(({ layer, tag }, index) => `${layer} ${tag?.name} ${numbers?.[index]}`));
  const last = numbers?.reduce((a, b) => Math.max(a, b)) ?? Infinity;
  if (!numbers || keys.size < names.length || last >= MAX_TILES) {
    if (tags.length > 0) checkOrder(listed, names, about);
    return { frames: listed };
  }
  if (numbers.every((number, index) => number === index) && !names[0].tag) return { frames: listed };

  const lastTagged = tags.reduce((most, { to }) => Math.max(most, to), 0);
  const isRun = !names[0].tag && numbers.every((number, index) => number === numbers[0] + index);
  if (isRun && lastTagged < listed.length) {
    // The artist may have chosen to count from another number.
    if (tags.length > 0 && listed.length > 1) {
      warn(`the frames start at ${numbers[0]}. If Ignore Empty left out the first, the tags are shifted: turn it off.`);
    }
    return { frames: listed };
  }

  const frames = listed.map((frame, index) => ({ ...frame, number: numbers[index] }));
  const stacks = new Map<number, Map<string | undefined, SheetFrame>>();
  frames.forEach((frame, index) => {
    const stack = stacks.get(frame.number) ?? stacks.set(frame.number, new Map()).get(frame.number)!;
    // Tags that overlap each bring a copy of the frame.
    if (!stack.has(names[index].layer)) stack.set(names[index].layer, frame);
  });

  // Tags that run past a plain list are more likely of a sprite that was exported in part, which is refused.
  const isPlain = stacks.size > last && stacks.size === listed.length && !names[0].tag;
  const length = Math.max(last, !isPlain && lastTagged < MAX_TILES ? lastTagged : 0) + 1;
  let before: SheetFrame = frames[0];
  const timeline = times(length, (number): SheetFrame => {
    const [bottom, ...above] = stacks.get(number)?.values() ?? [];
    if (bottom) return (before = above.length > 0 ? { ...bottom, above } : bottom);
    return { ...before, name: '', number, crop: Rectangle.zero, above: undefined };
  });
  const lost = tags.find(({ from, to }) => timeline.slice(from, to + 1).some(({ name }) => !name));
  if (lost) {
    warn(
      `frames of ${show(lost.name)} were left out, as Ignore Empty does. Each is shown empty, for as long as the ` +
        'one before. Export all frames to keep their own durations.',
    );
  }
  return { frames, timeline };
}
