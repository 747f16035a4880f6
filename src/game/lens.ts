/** A way to read one part of a value, and to make a copy with that part replaced. */
class LensClass<Outer, Inner> {
  constructor(
    readonly get: (outer: Outer) => Inner,
    readonly set: (outer: Outer, inner: Inner) => Outer,
  ) {}

  modify(outer: Outer, change: (inner: Inner) => Inner): Outer {
    return this.set(outer, change(this.get(outer)));
  }

  /** Composes this lens with `next`, which selects a part of this one's part. */
  andThen<Deeper>(next: Lens<Inner, Deeper>): Lens<Outer, Deeper> {
    return new LensClass(
      (outer) => next.get(this.get(outer)),
      (outer, deeper) => this.modify(outer, (inner) => next.set(inner, deeper)),
    );
  }

  /** Narrows this lens to one field. */
  field<Key extends keyof Inner>(key: Key): Lens<Outer, Inner[Key]> {
    return this.andThen(field<Inner, Key>(key));
  }
}

export type Lens<Outer, Inner> = LensClass<Outer, Inner>;

const lens = <Outer, Inner>(
  get: (outer: Outer) => Inner,
  set: (outer: Outer, inner: Inner) => Outer,
): Lens<Outer, Inner> => new LensClass(get, set);

function withField<Outer, Key extends keyof Outer>(outer: Outer, key: Key, inner: Outer[Key]): Outer {
  if (outer[key] === inner) return outer;
  const blank = Array.isArray(outer) ? [] : Object.create(Object.getPrototypeOf(outer));
  return Object.assign(blank, outer, { [key]: inner });
}

const field = <Outer, Key extends keyof Outer>(key: Key): Lens<Outer, Outer[Key]> =>
  lens(
    (outer) => outer[key],
    (outer, inner) => withField(outer, key, inner),
  );

/** Makes a lens from a getter and a setter. */
export const Lens = /* @__PURE__ */ Object.assign(lens, {
  /** One field of an object or item of an array. Setting it to what it holds gives the same object back. */
  field,
  /** The whole value, and the start of a path: `Lens.identity<Model>().field('level').field('score')`. */
  identity: <Whole>(): Lens<Whole, Whole> =>
    lens(
      (whole) => whole,
      (_, whole) => whole,
    ),
});
