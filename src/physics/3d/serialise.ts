// A world as plain data that survives JSON and `postMessage`.
import { seal, unseal, type SerialisedWorld } from '../shared/save.js';
import { flatten, tableOf } from '../shared/table.js';
import { makeBlueprint, type Blueprint } from './blueprint.js';
import type { ColliderContact } from './events.js';
import { PlaneClass } from './shapes/plane.js';
import { Polyhedron } from './shapes/polyhedron.js';
import type { Shape3 } from './shapes/shape.js';
import { Sphere } from './shapes/sphere.js';
import { withIslands } from './solver/sleeping-islands.js';
import { JOINT_SIZE, MOTION_SIZE, type State } from './state.js';
import { Vector3, type XYZ } from './vector3.js';

const FORMAT = { format: 'game-canvas/physics3d', version: 1 };

type ShapeData =
  | { kind: 'sphere'; radius: number; center: XYZ }
  | { kind: 'plane'; normal: XYZ; center: XYZ }
  | { kind: 'polyhedron'; vertices: readonly XYZ[]; faces: Polyhedron['faces'] };

/** Some blueprints. A shape that many of them share is written once. */
export interface BlueprintsData<Tag> {
  readonly shapes: readonly ShapeData[];
  readonly bodies: readonly (Pick<Blueprint<Tag>, 'tag' | 'options' | 'unitsPerMetre'> & { shapes: number[] })[];
}

type Unchanged = Exclude<keyof State, 'blueprints' | 'motion' | 'jointImpulses' | 'contacts' | 'meetings' | 'sleeping'>;

interface Saved<Tag> extends BlueprintsData<Tag>, Pick<State<Tag>, Unchanged> {
  readonly motion: readonly number[];
  readonly jointImpulses: readonly number[];
  readonly contacts: readonly number[];
  readonly meetings: readonly [number, ColliderContact<Tag>][];
}

function writeShape(shape: Shape3): ShapeData {
  if (shape.kind === 'sphere') return { kind: 'sphere', radius: shape.radius, center: shape.center };
  if (shape.kind === 'plane') return { kind: 'plane', normal: shape.normal, center: shape.center };
  return { kind: 'polyhedron', vertices: shape.vertices, faces: shape.faces };
}

function readShape(data: ShapeData): Shape3 {
  if (data.kind === 'sphere') return Sphere(data.radius, data.center);
  if (data.kind === 'plane') return new PlaneClass(Vector3.from(data.normal), Vector3.from(data.center));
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

export function serialise<Tag>(some: State<Tag>): SerialisedWorld {
  const { blueprints, motion, ...state } = withIslands(some);
  return seal('World', FORMAT, {
    ...state,
    sleeping: undefined,
    jointImpulses: flatten(state.jointImpulses),
    motion: flatten(motion),
    ...writeBlueprints(blueprints),
  });
}

function restore<Tag>({ shapes, bodies, ...saved }: Saved<Tag>): State<Tag> {
  return {
    ...saved,
    forces: saved.forces.map(Vector3.from),
    blueprints: readBlueprints({ shapes, bodies }),
    motion: tableOf(MOTION_SIZE, new Float64Array(saved.motion)),
    jointImpulses: tableOf(JOINT_SIZE, new Float64Array(saved.jointImpulses)),
    contacts: Float64Array.from(saved.contacts),
    meetings: new Map(saved.meetings),
    sleeping: [],
  };
}

export const deserialise = <Tag>(data: SerialisedWorld): State<Tag> => unseal('World', FORMAT, data, restore<Tag>);
