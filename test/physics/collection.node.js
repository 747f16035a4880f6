import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { rollup } from 'rollup';
import { minifier } from '../../dist/lib/src/cli/minifier.js';

/** For each entry point: a world of joined bodies on a floor, and some of the functions that its steps keep hot. */
const WORLDS = {
  physics: [
    `World.empty({ sleep: false }).addForces({ x: 0, y: 600 }).addColliders(
      times(200, (i) => Collider('box', { x: 20 * i, y: -16, width: 16, height: 16 })),
      Collider('floor', { x: -100, y: 0, width: 5000, height: 20 }).makeStatic())`,
    ['pushContacts', 'visitPairs', 'gatherContacts'],
  ],
  physics3d: [
    `World.empty({ sleep: false }).addForces({ x: 0, y: -10, z: 0 }).addColliders(
      times(200, (i) => Collider('box', physics.Box(0.5), { position: { x: i, y: 0.25, z: 0 } })),
      Collider('floor', physics.Plane(), { type: 'static' }))`,
    ['#describe'],
  ],
};

for (const [entry, [world, hot]] of Object.entries(WORLDS)) {
  it(`${entry} keeps its compiled code through a full collection between steps`, () => {
    const script = `
      import * as physics from 'game-canvas/${entry}';
      const { Collider, Joint, World } = physics;
      const times = (length, make) => Array.from({ length }, (_, i) => make(i));
      let world = ${world}.addJoints(times(100, (i) => Joint.Pivot({ id: 2 * i + 1 }, { id: 2 * i + 2 })));
      // The first collections free what only building the world used.
      for (let round = 0; round < 3; round++) {
        for (let step = 0; step < 100; step++) world = world.update(1 / 60).state;
        if (round === 2) %DebugPrint(123456789);
        times(3, () => gc());
      }
      world.update(1 / 60);`;
    const flags = ['expose-gc', 'allow-natives-syntax', 'no-concurrent-recompilation', 'trace-opt', 'trace-deopt'];
    const args = [...flags.map((flag) => `--${flag}`), '--input-type=module', '--eval', script];
    const [before, after] = execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e8 }).split(
      '123456789',
    );
    for (const name of hot) {
      assert.ok(before.includes(`<JSFunction ${name} `), `${name} was never compiled`);
      assert.ok(!after.includes(`<SharedFunctionInfo ${name}>`), `the code of ${name} was discarded`);
    }
  });
}

it('minified physics makes no function anew for each call, whose code would not outlive a collection', async () => {
  const { output } = await (
    await rollup({ input: 'dist/lib/src/entries/physics.js' })
  ).generate({ plugins: [minifier()] });
  for (const code of [output[0].code, readFileSync('dist/game-canvas.js', 'utf8')]) {
    const [declared, inlined] = [/function [\w$]+\(/g, /function\(/g].map((form) => code.match(form)?.length ?? 0);
    // The bundle's libraries have a few of their own.
    assert.ok(declared > 150 && inlined < declared / 10, `${inlined} function expressions, ${declared} declarations`);
  }
});
