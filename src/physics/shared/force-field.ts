import { checkAll, finite, finiteVector, limit, positive } from './check.js';
import type { GroupFilter } from './filter.js';

/** A vector in two dimensions or three. */
export interface FieldVector {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** `mask` chooses the groups that a field acts on. */
export type FieldOptions = Pick<GroupFilter, 'mask'>;

export interface RadialOptions extends FieldOptions {
  /** Beyond this distance the field does nothing. */
  readonly range?: number;
  /** Nearer than this the field grows no stronger, so that a body at its centre is not flung away. 1 by default. */
  readonly minDistance?: number;
}

/** An acceleration that depends on place. */
export type ForceField<V extends FieldVector = FieldVector> = FieldOptions &
  (
    | { readonly kind: 'Constant'; readonly acceleration: FieldVector }
    | ({ readonly kind: 'Radial'; readonly position: FieldVector; readonly strength: number } & RadialOptions)
    | { readonly kind: 'Custom'; readonly at: (position: V, velocity: V) => FieldVector }
  );

function radial(name: string, position: FieldVector, strength: number, sign: number, options: RadialOptions = {}) {
  const owner = `ForceField.${name}`;
  checkAll(owner, options, { range: limit, minDistance: positive });
  return {
    ...options,
    kind: 'Radial' as const,
    position: finiteVector(owner, 'position', position),
    strength: sign * finite(owner, 'strength', strength),
  };
}

/** Makes force fields. */
export const ForceField = {
  /** The same acceleration everywhere. */
  Constant: (acceleration: FieldVector, options?: FieldOptions): ForceField => ({
    ...options,
    kind: 'Constant',
    acceleration: finiteVector('ForceField.Constant', 'acceleration', acceleration),
  }),
  /** Pulls towards a point with an acceleration of `strength / distance²`. */
  Attractor: (position: FieldVector, strength: number, options?: RadialOptions): ForceField =>
    radial('Attractor', position, strength, 1, options),
  /** Pushes away from a point with an acceleration of `strength / distance²`. */
  Repeller: (position: FieldVector, strength: number, options?: RadialOptions): ForceField =>
    radial('Repeller', position, strength, -1, options),
  /** Any acceleration. The function must be pure; it cannot be serialised or sent to a worker. */
  Custom: <V extends FieldVector>(
    at: (position: V, velocity: V) => FieldVector,
    options?: FieldOptions,
  ): ForceField<V> => ({
    ...options,
    kind: 'Custom',
    at,
  }),
};

/** The acceleration that a field gives a body. */
export function accelerationAt<V extends FieldVector>(field: ForceField<V>, position: V, velocity: V): FieldVector {
  if (field.kind === 'Constant') return field.acceleration;
  if (field.kind === 'Custom') return finiteVector('ForceField.Custom', 'the result', field.at(position, velocity));
  const x = field.position.x - position.x;
  const y = field.position.y - position.y;
  const z = (field.position.z ?? 0) - (position.z ?? 0);
  const distance = Math.sqrt(x * x + y * y + z * z);
  const softened = Math.max(distance, field.minDistance ?? 1);
  const scale =
    distance > 0 && distance <= (field.range ?? Infinity) ? field.strength / (softened * softened * distance) : 0;
  return { x: x * scale, y: y * scale, z: z * scale };
}
