import { printable } from '../core/printable.js';
import type { PageState, RunReport, Verification } from '../headless/verification.js';

/** As this JSON, a player's text cannot pass for a line of the report or for a terminal's control codes. */
export const json = (value: unknown, indent?: number): string =>
  (JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part), indent) ?? '').replace(
    /[^\n]+/g,
    printable,
  );

const sizeOf = ({ viewport }: PageState) => `${viewport.width} × ${viewport.height}`;
const milliseconds = (seconds: number) => (seconds * 1000).toFixed(1);

/** A count, and a line for each item under its time. */
const section = <Item extends { time: number }>(
  title: string,
  items: readonly Item[],
  lineOf: (item: Item) => string,
) => [
  `${title.padEnd(9)} ${items.length}`,
  ...items.map((item) => `${item.time.toFixed(2).padStart(9)} ${lineOf(item)}`.trimEnd()),
];

/** What `verify` prints for a person. */
export function report(result: Verification & RunReport): string {
  const { game, version, seed, frames, seconds, inputs, frameTimes, measurements } = result;
  const counts = Object.entries(inputs).map(([type, count]) => `${count} ${type}`);
  return [
    `Game      ${game}${version && `, version ${version}`}`,
    `Length    ${seconds.toFixed(1)} seconds, ${frames} frames`,
    `Frames    ${milliseconds(frameTimes.shortest)} to ${milliseconds(frameTimes.longest)} ms`,
    `Seed      ${seed}`,
    `Flags     ${json(result.flags)}`,
    `Values    ${json(result.flagValues)}`,
    `Viewport  ${sizeOf(result)}${result.reducedMotion ? ', reduced motion' : ''}`,
    `Inputs    ${counts.join(', ') || 'none'}`,
    ...section('Changes', result.changes, (state) => `${sizeOf(state)} ${json(state.flagValues)}`),
    ...section('Saves', result.saves, ({ key, value }) => `${json(key)} ${json(value)}`),
    ...section('From page', result.hostMessages, ({ name, data }) => `${json(name)} ${json(data)}`),
    ...section('Answers', result.answers, ({ event }) => json(event)),
    ...(measurements ? section('Measured', measurements, ({ key, value }) => `${json(key)} ${value}`) : []),
    ...section('Messages', result.messages, ({ name, data }) => `${json(name)} ${json(data)}`),
  ].join('\n');
}

/** Where and why a run that does not match went another way. */
export function mismatch({ divergence: { time, index, sameBuild } = {}, messages }: Verification): string {
  const here = index !== undefined && messages[index] ? `here ${json(messages[index].name)}` : 'not sent here';
  const place = time === undefined ? '' : `, first at ${time.toFixed(2)} seconds, in message ${index! + 1} (${here})`;
  const cause =
    sameBuild === undefined
      ? 'Check that this is the build that recorded it.'
      : sameBuild
        ? 'This build recorded it, so the file was edited or the game is not pure. Run the game under "dev".'
        : 'Another build recorded it. Use that one.';
  return `the recorded run sent other messages than these${place}. ${cause}`;
}
