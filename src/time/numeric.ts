/** What a tween or a spring can move: a number, or an object of numbers such as a point, a colour or `{ x, angle }`. */
export type Numeric = number | object;

/** Widens a literal, since what lies between 0 and 1 is any number. */
export type Widened<Value> = Value extends number ? number : Value;

type Fields = Record<string, number>;

/** Computes each number of a value from the same number of the others. The result has the class of the first. */
export function zip<Value>(values: readonly Value[], compute: (...numbers: number[]) => number): Value {
  const [first] = values;
  if (typeof first === 'number') return compute(...(values as readonly unknown[] as number[])) as Value;
  const result = Array.isArray(first) ? [] : Object.create(Object.getPrototypeOf(first));
  for (const key of Object.keys(first as Fields)) result[key] = compute(...values.map((v) => (v as Fields)[key]));
  return result;
}

/** Whether `test` holds for each number of `a` with the same number of `b`. */
export const everyPair = <Value>(a: Value, b: Value, test: (a: number, b: number) => boolean): boolean =>
  typeof a === 'number'
    ? test(a, b as number)
    : Object.keys(a as Fields).every((key) => test((a as Fields)[key], (b as Fields)[key]));

export const same = <Value>(a: Value, b: Value): boolean => everyPair(a, b, (x, y) => x === y);

/** `value` in the shape and class of `like`, so that `{ x, y }` may be the target of a point. Refuses other shapes. */
export function shaped<Value>(caller: string, like: Value, value: unknown): Value {
  const keys = like && typeof like === 'object' ? Object.keys(like) : [];
  const bad = keys.find((key) => !Number.isFinite((value as Fields | undefined)?.[key]));
  if (keys.length ? bad === undefined : Number.isFinite(like) && Number.isFinite(value)) {
    return zip([like, value as Value], (_, number) => number);
  }
  const what = bad === undefined ? 'the value' : `"${bad}"`;
  throw new TypeError(
    `${caller}: ${what} is not a finite number. Use numbers, or objects with the same number fields.`,
  );
}
