// A world as plain data that survives JSON and `postMessage`.
import { describe, refuse } from '../physics/common/check.js';
import { hashNumbers } from '../physics/common/hash.js';
import { type Blueprint, makeBlueprint } from './blueprint.js';
import type { Meeting } from './events.js';
import { HalfSpace } from './shapes/plane.js';
import { Polyhedron } from './shapes/polyhedron.js';
import type { Shape3 } from './shapes/shape.js';
import { Sphere } from './shapes/sphere.js';
import type { State } from './state.js';
import { Vector3, type XYZ } from './vector3.js';

const FORMAT = 'game-canvas/physics3d';
const VERSION = 1;

/** A world as plain data that JSON and `postMessage` can carry. What else it holds is private to its version. */
export interface SerialisedWorld {
  readonly format: string;
  readonly version: number;
  readonly checksum: string;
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

interface Saved<Tag> extends BlueprintsData<Tag>, Pick<State<Tag>, Unchanged> {
  readonly motion: readonly number[];
  readonly jointImpulses: readonly number[];
  readonly contacts: readonly number[];
  readonly meetings: readonly [number, Meeting<Tag>][];
}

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
    options,
    unitsPerMetre,
  }));
  return { shapes: [...numbered.keys()].map(writeShape), bodies };
}

export function readBlueprints<Tag>(data: BlueprintsData<Tag>): Blueprint<Tag>[] {
  const all = data.shapes.map(readShape);
  const shapesAt = (indices: number[]) => indices.map((index) => all[index]);
  return data.bodies.map((body) => makeBlueprint(body.tag, shapesAt(body.shapes), body.options, body.unitsPerMetre));
}

/** JSON has no infinity, typed arrays or maps. */
function toPlain(key: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') {
    const name = { at: 'ForceField.Custom', filter: 'withFilter' }[key] ?? `"${key}"`;
    refuse('World.serialise', `${name} holds a ${typeof value}, which is not data. Leave it out, and add it after.`);
  }
  if (value === Infinity || value === -Infinity) return { infinity: Math.sign(value) };
  return value instanceof Map || value instanceof Float64Array ? [...value] : value;
}

const fromPlain = (_: string, value: { infinity?: number } | null): unknown =>
  value?.infinity ? value.infinity * Infinity : value;

/** Covers every name and value, and not the order of keys, which a database may change. */
function checksumOf(plain: object): string {
  const numbers: number[] = [];
  function add(value: unknown): void {
    if (typeof value === 'number') numbers.push(value);
    else if (typeof value !== 'object' || !value)
      for (const letter of `${JSON.stringify(value)}`) add(letter.charCodeAt(0));
    else {
      const items = Array.isArray(value) ? value : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
      numbers.push(items.length);
      items.forEach(add);
    }
  }
  add(plain);
  return hashNumbers(numbers);
}

export function writeWorld<Tag>({ blueprints, ...state }: State<Tag>): SerialisedWorld {
  const plain = JSON.parse(JSON.stringify({ ...state, ...writeBlueprints(blueprints) }, toPlain));
  return { format: FORMAT, version: VERSION, checksum: checksumOf(plain), ...plain };
}

function restore<Tag>({ shapes, bodies, ...saved }: Saved<Tag>): State<Tag> {
  return {
    ...saved,
    forces: saved.forces.map(Vector3.from),
    blueprints: readBlueprints({ shapes, bodies }),
    motion: Float64Array.from(saved.motion),
    jointImpulses: Float64Array.from(saved.jointImpulses),
    contacts: Float64Array.from(saved.contacts),
    meetings: new Map(saved.meetings),
  };
}

export function readWorld<Tag>(data: SerialisedWorld): State<Tag> {
  const owner = 'World.deserialise';
  const { format, version, checksum, ...plain } = data ?? {};
  if (format !== FORMAT)
    refuse(owner, 'this is not a saved 3D world. Pass the object that world.serialise() returned.');
  if (version !== VERSION) {
    const problem = `the world was saved in version ${describe(version)}, and this engine reads version ${VERSION}.`;
    refuse(owner, `${problem} Load it with the engine that saved it.`);
  }
  try {
    if (checksumOf(plain) === checksum) return restore(JSON.parse(JSON.stringify(plain), fromPlain));
  } catch {
    // Whatever is missing, the advice is the same.
  }
  return refuse(owner, 'the saved world is damaged. Load another copy.');
}
