/** One `--flag`. It takes a value if `value` names one, and is a switch otherwise. */
export interface Option {
  readonly description: string;
  readonly value?: string;
  readonly short?: string;
}

export type Options = Readonly<Record<string, Option>>;

export type OptionValues<Declared extends Options> = {
  readonly [Name in keyof Declared]?: Declared[Name] extends { value: string } ? string : boolean;
};

/** One `game-canvas <command>`. Its help text and the checks on its arguments come from this description. */
export interface Command<Declared extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  /** The names of the arguments. One that ends in `?` may be left out. */
  readonly arguments: readonly string[];
  readonly options: Declared;
  /** What follows `game-canvas` in a typical use. */
  readonly example: string;
  /** What it throws is printed, and ends the process with status 1. It may also return a status. */
  run(args: readonly string[], options: OptionValues<Declared>): Promise<number | void>;
}

/** Infers the types of a command's options. */
export const defineCommand = <const Declared extends Options>(command: Command<Declared>): Command =>
  command as unknown as Command;

/** A mistake in the command line itself, which ends the process with status 2. */
export class UsageError extends Error {}
