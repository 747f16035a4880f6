// A library that emits declarations must be able to name what the engine's functions give it, as it could in 0.1.0.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { COMPILER_OPTIONS } from '../../scripts/lib/declarations.js';
import { project } from '../cli/helpers.js';

const LIBRARY = `
import { InputMapping, Lens, Outcome, Point, Rectangle, SignalFunction } from 'game-canvas';
import { Character, Collider, World } from 'game-canvas/physics';
import * as solid from 'game-canvas/physics3d';

export const point = Point(1, 2);
export const outcome = Outcome.of(1).map((value) => value);
export const mapping = InputMapping({ jump: ['Space'] });
export const lens = Lens((outer: number) => outer, (_: number, inner: number) => inner);
export const doubled = SignalFunction((value: number) => 2 * value);
export const collider = Collider('box', Rectangle(0, 0, 1, 1));
export const character = Character('hero', Rectangle(0, 0, 1, 1));
export const world = World.empty().addColliders(collider);
export const ball = solid.Collider('ball', solid.Sphere(1));
export const world3d = solid.World.empty().addColliders(ball);
`;

it("lets a library export the engine's values with no annotation", () => {
  const folder = project({ 'library/index.ts': LIBRARY });
  // A copy, since through a link the compiler could name any file of the package.
  const installed = join(folder, 'library/node_modules/game-canvas');
  for (const path of ['package.json', 'dist/types']) cpSync(path, join(installed, path), { recursive: true });
  const options = { ...COMPILER_OPTIONS, paths: undefined, noEmit: false, declaration: true, skipLibCheck: true };
  const errors = ts.createProgram([join(folder, 'library/index.ts')], options).getDeclarationDiagnostics();
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    [],
  );
});
