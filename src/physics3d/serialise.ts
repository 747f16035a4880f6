// A world as plain data that survives JSON and `postMessage`.
import { describe, refuse } from '../physics/common/check.js';
import { type Blueprint, makeBlueprint } from './blueprint.js';
import type { Meeting } from './events.js';
import { HalfSpace } from './shapes/plane.js';
import { Polyhedron } from './shapes/polyhedron.js';
import type { Shape3 } from './shapes/shape.js';
import { Sphere } from './shapes/sphere.js';
import { BODY_SIZE, JOINT_SIZE, type State } from './state.js';
import { Vector3, type XYZ } from './vector3.js';

const FORMAT = 'game-canvas/physics3d';
const VERSION = 1;

/** A saved world. What it holds besides these is not for reading. */
export interface WorldData {
  readonly format: string;
  readonly version: number;
}

type ShapeData =
  | { kind: 'sphere'; radius: number; center: XYZ }
  | { kind: 'plane'; normal: XYZ; center: XYZ }
  | { kind: 'polyhedron'; vertices: readonly XYZ[]; faces: Polyhedron['faces'] };

/** Some blueprints. A shape that many of them share is written once. */
export interface BlueprintsData<Tag> {
  readonly shapes: readonly ShapeData[];
  readonly bodies: readonly (Pick<Blueprint<Tag>, 'tag' | 'options' | 'unitsPerMetre'> & { shapes: number[] })[];
}

type Unchanged = Exclude<keyof State, 'blueprints' | 'motion' | 'jointImpulses' | 'contacts' | 'meetings'>;

interface Saved<Tag> extends WorldData, BlueprintsData<Tag>, Pick<State<Tag>, Unchanged> {
  readonly motion: readonly number[];
  readonly jointImpulses: readonly number[];
  readonly contacts: readonly number[];
  readonly meetings: readonly [number, Meeting<Tag>][];
}

/** JSON would turn Infinity into null. As a limit it is always the default, so it can be left out. */
const withoutInfinity = <Options extends object>(options: Options) =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== Infinity)) as Options;

function writeShape(shape: Shape3): ShapeData {
  if (shape.kind === 'sphere') return { kind: 'sphere', radius: shape.radius, center: shape.center };
  if (shape.kind === 'plane') return { kind: 'plane', normal: shape.normal, center: shape.center };
  return { kind: 'polyhedron', vertices: shape.vertices, faces: shape.faces };
}

function readShape(data: ShapeData): Shape3 {
  if (data.kind === 'sphere') return Sphere(data.radius, data.center);
  if (data.kind === 'plane') return new HalfSpace(Vector3.from(data.normal), Vector3.from(data.center));
  return new Polyhedron(data.vertices.map(Vector3.from), data.faces);
}

export function writeBlueprints<Tag>(blueprints: readonly Blueprint<Tag>[]): BlueprintsData<Tag> {
  const numbered = new Map<Shape3, number>();
  const numberOf = (shape: Shape3) => numbered.get(shape) ?? numbered.set(shape, numbered.size).size - 1;
  const bodies = blueprints.map(({ tag, shapes, options, unitsPerMetre }) => ({
    tag,
    shapes: shapes.map(numberOf),
    options: withoutInfinity(options),
    unitsPerMetre,
  }));
  return { shapes: [...numbered.keys()].map(writeShape), bodies };
}

export function readBlueprints<Tag>(data: BlueprintsData<Tag>): Blueprint<Tag>[] {
  const all = data.shapes.map(readShape);
  const shapesAt = (indices: number[]) => indices.map((index) => all[index]);
  return data.bodies.map((body) => makeBlueprint(body.tag, shapesAt(body.shapes), body.options, body.unitsPerMetre));
}

export function writeWorld<Tag>(state: State<Tag>): WorldData {
  const custom = state.fields.some(({ kind }) => kind === 'Custom') && 'ForceField.Custom';
  const culprit = state.filter ? 'withFilter' : custom;
  if (culprit)
    refuse('World.serialise', `${culprit} holds a function, which is not data. Leave it out, and add it after.`);
  const { settings, forces, resistance, contactMaterials, eventFilters, disabled, ids, nextId, remainder } = state;
  const saved: Saved<Tag> = {
    format: FORMAT,
    version: VERSION,
    ...{ settings, forces, resistance, contactMaterials, eventFilters, disabled, ids, nextId, remainder },
    ...writeBlueprints(state.blueprints),
    motion: [...state.motion],
    fields: state.fields.map(withoutInfinity),
    joints: state.joints.map((joint) => ({ ...joint, settings: withoutInfinity(joint.settings) })),
    jointImpulses: [...state.jointImpulses],
    contacts: [...state.contacts],
    meetings: [...state.meetings],
  };
  return saved;
}

export function readWorld<Tag>(data: WorldData): State<Tag> {
  const owner = 'World.deserialise';
  const { format, version, shapes, bodies, ...saved } = (data ?? {}) as Saved<Tag>;
  if (format !== FORMAT) refuse(owner, 'that is not a saved 3D world. Give it what serialise() returned.');
  if (version !== VERSION) refuse(owner, `the format version is ${describe(version)}. Use data of version ${VERSION}.`);
  try {
    const { motion } = saved;
    const whole =
      bodies.length === saved.ids.length &&
      motion.length === saved.ids.length * BODY_SIZE &&
      saved.jointImpulses.length === saved.joints.length * JOINT_SIZE;
    if (!whole || ![motion, saved.contacts, saved.jointImpulses].every((list) => list.every(Number.isFinite))) {
      throw new Error('numbers are missing');
    }
    return {
      ...saved,
      forces: saved.forces.map(Vector3.from),
      blueprints: readBlueprints({ shapes, bodies }),
      motion: Float64Array.from(motion),
      jointImpulses: Float64Array.from(saved.jointImpulses),
      contacts: Float64Array.from(saved.contacts),
      meetings: new Map(saved.meetings),
    };
  } catch (error) {
    return refuse(owner, `the data is damaged (${(error as Error).message}). Give it what serialise() returned.`);
  }
}
