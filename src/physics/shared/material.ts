import { checkAll, describe, given, notNegative, positive } from './check.js';

/** How two surfaces meet. */
export interface Surface {
  /** Resistance to sliding. Two frictions mix by geometric mean. 0.6 by default. */
  readonly friction: number;
  /** Resistance to starting to slide. The same as `friction` by default. */
  readonly staticFriction: number;
  /** Resistance to rolling, as a share of the radius. 0 by default. */
  readonly rollingFriction: number;
  /** The share of speed kept in a bounce, 0 by default. Above 1 it adds speed, as a bumper does. The larger of two wins. */
  readonly restitution: number;
}

/** Options that can be shared between colliders: `Collider('puck', circle, ice)`. */
export interface PhysicsMaterial extends Partial<Surface> {
  /** The name by which a `ContactMaterial` knows it. */
  readonly material?: string;
  /** Mass for each square metre, or cubic metre in 3D. 1 by default. */
  readonly density?: number;
}

/** What replaces the usual mixing when two named materials meet. */
export interface ContactMaterial {
  readonly a: string;
  readonly b: string;
  readonly surface: Partial<Surface>;
}

export const MATERIAL_CHECKS = {
  friction: notNegative,
  staticFriction: notNegative,
  rollingFriction: notNegative,
  restitution: notNegative,
  density: positive,
};

/** Makes a named material. */
export function PhysicsMaterial(name: string, options: Omit<PhysicsMaterial, 'material'> = {}): PhysicsMaterial {
  checkAll(`PhysicsMaterial ${describe(name)}`, options, MATERIAL_CHECKS);
  return { ...given(options), material: name };
}

const nameOf = (material: PhysicsMaterial | string): string =>
  typeof material === 'string' ? material : (material.material ?? '');

/** Overrides how two materials, or their names, meet. What is left out is mixed as usual. */
export function ContactMaterial(
  first: PhysicsMaterial | string,
  second: PhysicsMaterial | string,
  surface: Partial<Surface>,
): ContactMaterial {
  const [a, b] = [nameOf(first), nameOf(second)];
  checkAll(`ContactMaterial of "${a}" and "${b}"`, surface, MATERIAL_CHECKS);
  return { a, b, surface: given(surface) };
}

/** A material's surface, with the defaults filled in. */
export function surfaceOf(material: PhysicsMaterial): Surface {
  const { friction = 0.6, staticFriction = friction, rollingFriction = 0, restitution = 0 } = material;
  return { friction, staticFriction, rollingFriction, restitution };
}

/** A surface with some changes. A new `friction` brings the static friction with it, unless that is given too. */
export const changeSurface = <S extends Surface>(surface: S, changes: Partial<S>): S => ({
  ...surface,
  staticFriction: changes.friction ?? surface.staticFriction,
  ...given(changes),
});

/** The surface between two materials. The last override that names both wins. */
export function mixMaterials(
  first: PhysicsMaterial,
  second: PhysicsMaterial,
  overrides: readonly ContactMaterial[],
): Surface {
  const one = surfaceOf(first);
  const other = surfaceOf(second);
  const mixed = {
    friction: Math.sqrt(one.friction * other.friction),
    staticFriction: Math.sqrt(one.staticFriction * other.staticFriction),
    rollingFriction: Math.sqrt(one.rollingFriction * other.rollingFriction),
    restitution: Math.max(one.restitution, other.restitution),
  };
  const override = overrides.findLast(
    ({ a, b }) => (a === first.material && b === second.material) || (b === first.material && a === second.material),
  );
  return override ? changeSurface(mixed, override.surface) : mixed;
}
