import { parseArgs } from 'node:util';
import { messageOf } from '../core/error.js';
import { type Command, type Options, UsageError } from './command.js';
import { manifest } from './package.js';
import { columns } from './text.js';

const HELP: Options = { help: { short: 'h', description: 'Show this text.' } };

/** Runs the command that the words name, and gives the exit status. */
export async function runCommandLine(commands: readonly Command[], [name, ...words]: string[]): Promise<number> {
  const command = commands.find((each) => each.name === (name === 'help' ? words[0] : name));
  const title = command ? `game-canvas ${command.name}` : 'game-canvas';
  try {
    if (name === '--version' || name === '-v') console.log(manifest().version);
    else if (command && [name, ...words].some(asksForHelp)) console.log(helpFor(command));
    else if (command) return (await command.run(...parse(command, words))) ?? 0;
    else if (asksForHelp(name, 0)) console.log(overview(commands));
    else {
      const problem = name ? `"${name}" is not a command.` : 'No command was given.';
      throw new UsageError(`${problem} Use one of: ${commands.map((each) => each.name).join(', ')}.`);
    }
    return 0;
  } catch (error) {
    console.error(`${title}: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    console.error(`Run "${title} --help" for more.`);
    return 2;
  }
}

const asksForHelp = (word: string, index: number) => word === '--help' || word === '-h' || (word === 'help' && !index);

function parse(command: Command, args: string[]): Parameters<Command['run']> {
  const declared = Object.entries(command.options);
  const options = Object.fromEntries(
    declared.map(([name, { value, short }]) => [name, { type: value ? 'string' : 'boolean', ...(short && { short }) }]),
  ) as Record<string, { type: 'string' | 'boolean' }>;
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });

  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const known = Object.keys({ ...options, ...HELP }).map((name) => `--${name}`);
      throw new UsageError(`${token.rawName} is not an option. Use one of: ${known.join(', ')}.`);
    }
    const { value } = command.options[token.name];
    const isMissing = !token.value || (!token.inlineValue && token.value.startsWith('-'));
    if (value && isMissing) throw new UsageError(`${token.rawName} needs a value: ${token.rawName} <${value}>.`);
    if (!value && token.inlineValue)
      throw new UsageError(`${token.rawName} takes no value. Give it alone, or omit it.`);
  }

  const [missing, extra] = [command.arguments[positionals.length], positionals[command.arguments.length]];
  const example = `For example: game-canvas ${command.example}`;
  if (missing && !missing.endsWith('?')) throw new UsageError(`<${missing}> is missing. ${example}`);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many. ${example}`);
  return [positionals, values as Parameters<Command['run']>[1]];
}

/** A command's name and arguments, as help shows them. */
export const signature = (command: Command): string =>
  [
    command.name,
    ...command.arguments.map((name) => (name.endsWith('?') ? `[${name.slice(0, -1)}]` : `<${name}>`)),
  ].join(' ');

/** A command's options, as help shows them, each with its description. */
export const optionRows = (command: Command): string[][] =>
  Object.entries({ ...command.options, ...HELP }).map(([name, { short, value, description }]) => [
    `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`,
    description,
  ]);

const helpFor = (command: Command) => `${command.summary}

Usage: game-canvas ${signature(command)} [options]

${columns(optionRows(command))}

Example: game-canvas ${command.example}`;

const overview = (commands: readonly Command[]) => `Usage: game-canvas <command> [options]

${columns(commands.map((command) => [signature(command), command.summary]))}

Run "game-canvas <command> --help" for a command's options, or "game-canvas --version".`;
