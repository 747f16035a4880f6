// Types stop these mistakes in TypeScript. In JavaScript they would build nonsense that fails later, or never.

/** Whether arithmetic can make no number of a value. NaN passes, since it only hides a node, and so does a missing one. */
export const isNotNumeric = (value: unknown): boolean =>
  typeof value !== 'number' && value !== undefined && isNaN(value as number);

/** `usage` shows the right call, such as `Point(x, y)`, and `wanted` says what it takes. */
export function refuseArguments(usage: string, wanted: string): never {
  throw new TypeError(`${usage} has wrong arguments. Give it ${wanted}.`);
}

/** Refuses a bare value in the place of options, as in `Transition.Fade(2)`, which would leave every default. */
export function checkOptions<Options>(usage: string, options: Options, example: string): Options {
  return typeof options !== 'object' || Array.isArray(options)
    ? refuseArguments(usage, `options such as { ${example} }`)
    : options;
}
