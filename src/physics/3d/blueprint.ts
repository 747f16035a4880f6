import { checkBodyOptions, nameOf, type CommonBodyOptions } from '../shared/body-options.js';
import { refuse } from '../shared/check.js';
import { surfaceOf } from '../shared/material.js';
import { checkVector } from './check.js';
import { addMatrices, diagonal, invertSymmetric, pointInertia, scaleMatrix, type Matrix3 } from './matrix3.js';
import type { Shape3 } from './shapes/shape.js';
import { MAX_SHAPES } from './state.js';
import { Vector3, type XYZ } from './vector3.js';

/** The lasting properties of a collider. */
export interface BodyOptions extends CommonBodyOptions {
  /** Reports what overlaps it, and stops nothing. */
  readonly sensor?: boolean;

  /** A force at the centre, which acts until it is changed. */
  readonly force?: XYZ;
  /** A torque, which acts until it is changed. */
  readonly torque?: XYZ;
}

/** The part of a collider that a step never changes. */
export interface Blueprint<Tag = unknown> {
  readonly tag: Tag;
  readonly shapes: readonly Shape3[];
  readonly options: BodyOptions;
  readonly unitsPerMetre: number;
  /** The options with every default filled in, so that all bodies look alike to the solver's loops. */
  readonly settings: Required<Omit<BodyOptions, 'density' | 'data'>>;
  /** The centre of mass, among the shapes as they were given. */
  readonly center: Vector3;
  readonly inertia: Matrix3;
  /** Zero unless the body is dynamic. */
  readonly inverseMass: number;
  readonly inverseInertia: Matrix3;
  /** From the centre to the farthest point. */
  readonly radius: number;
  /** How far the outline can move in a turn of one radian. For a lone sphere it is 0. */
  readonly swing: number;
}

function settingsOf(owner: string, options: BodyOptions, endless: boolean, bulk: number): Blueprint['settings'] {
  checkBodyOptions(owner, options);
  const { type = endless ? 'static' : 'dynamic' } = options;

  if (endless && type === 'dynamic') refuse(owner, 'a plane is endless and cannot be dynamic. Use a box instead.');
  const { friction, staticFriction, rollingFriction, restitution } = surfaceOf(options);
  return {
    type,
    mass: options.mass ?? bulk * (options.density ?? 1),
    material: options.material ?? '',
    friction,
    staticFriction,
    rollingFriction,
    restitution,
    group: options.group ?? 1,
    mask: options.mask ?? -1,
    sensor: options.sensor ?? false,
    fixedRotation: options.fixedRotation ?? false,
    gravityScale: options.gravityScale ?? 1,
    linearDrag: options.linearDrag ?? 0,
    angularDrag: options.angularDrag ?? 0,
    terminalVelocity: options.terminalVelocity ?? Infinity,
    force: checkVector(owner, 'force', options.force ?? Vector3.zero),
    torque: checkVector(owner, 'torque', options.torque ?? Vector3.zero),
    canSleep: options.canSleep ?? true,
  };
}

/** Checks and weighs a collider. Where shapes overlap, the overlap counts twice. */
export function makeBlueprint<Tag>(
  tag: Tag,
  shapes: readonly Shape3[],
  options: BodyOptions,
  unitsPerMetre: number,
): Blueprint<Tag> {
  const owner = nameOf(tag);
  if (!shapes.length || !shapes.every((shape) => ['sphere', 'plane', 'polyhedron'].includes(shape?.kind))) {
    refuse(owner, 'it needs a 3D shape, or an array of them. Use Sphere, Box, Plane or ConvexHull.');
  }
  if (shapes.length > MAX_SHAPES) refuse(owner, `it has ${shapes.length} shapes. Use ${MAX_SHAPES} at most.`);
  const volume = shapes.reduce((sum, shape) => sum + shape.volume, 0);
  const endless = volume === Infinity;
  const settings = settingsOf(owner, options, endless, volume / (unitsPerMetre * unitsPerMetre * unitsPerMetre));
  const center = endless
    ? shapes[0].center
    : shapes.reduce((sum, shape) => sum.add(shape.center.scaleBy(shape.volume / volume)), Vector3.zero);

  const inertiaOf = (shape: Shape3) => {
    const mass = (settings.mass * shape.volume) / volume;
    return addMatrices(shape.inertia(mass), scaleMatrix(pointInertia(shape.center.subtract(center)), mass));
  };
  const inertia = endless ? diagonal(Infinity) : shapes.map(inertiaOf).reduce(addMatrices);
  const reach = (shape: Shape3) => shape.center.distanceTo(center) + shape.boundingSphere.radius;
  const dynamic = settings.type === 'dynamic';
  return {
    tag,
    shapes,
    options,
    unitsPerMetre,
    settings,
    center,
    inertia,
    inverseMass: dynamic ? 1 / settings.mass : 0,
    inverseInertia: dynamic && !settings.fixedRotation ? invertSymmetric(inertia) : diagonal(0),
    radius: Math.max(...shapes.map(reach)),
    swing: Math.max(
      ...shapes.map((shape) => (shape.kind === 'sphere' ? shape.center.distanceTo(center) : reach(shape))),
    ),
  };
}
