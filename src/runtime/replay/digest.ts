import type { Command } from '../../core/host.js';
import { stringify } from '../../core/stringify.js';
import type { SendToHost } from '../../game/host-events.js';
import { scramble } from '../../math/dice.js';

export const isMessage = (command: Command): command is SendToHost => command.type === 'SendToHost';

function textOf({ name, data }: SendToHost): string {
  try {
    return stringify([name, data]);
  } catch {
    return name;
  }
}

/** Adds a frame's messages to a hash of those before. */
export function addMessages(digest: number, commands: readonly Command[]): number {
  for (const text of commands.filter(isMessage).map(textOf)) {
    for (let i = 0; i < text.length; i++) digest = scramble(digest + text.charCodeAt(i)) >>> 0;
  }
  return digest;
}
