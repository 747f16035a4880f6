import { expect } from '@open-wc/testing';
import { Dice, Rectangle } from 'game-canvas';
import { Vector3 } from 'game-canvas/physics3d';
import { SIDES, parseRoll } from '../../demo/dice/notation.js';
import { SOLIDS, readDie } from '../../demo/dice/solids.js';
import { cameraFor, layOut, throwDice } from '../../demo/dice/tray.js';
import { run, times } from './helpers.js';

/** The number that a person would read: on the top face, or for a d4 the highest print. */
function printedOnTop(die, sides) {
  const { decals } = SOLIDS[sides].look;
  const top = Math.max(...decals.map(({ center }) => die.toWorld(center).y));
  const highest = decals.filter(({ center }) => die.toWorld(center).y > top - 0.02);
  const characters = highest.map(({ crop }) => '0123456789.'[crop.x / 40]);
  return Number(characters.slice(0, sides === 4 ? 1 : 3).join(''));
}

describe('the dice roller', () => {
  it('reads rolls, and refuses what is not one', () => {
    const sign = (sides, sign) => ({ sides, sign });
    expect(parseRoll(' 2D6 - d4+10-3 ')).to.eql({ dice: [sign(6, 1), sign(6, 1), sign(4, -1)], modifier: 7 });
    for (const text of ['', '5', 'd7', '31d6', '2d6+', '2d6 d6', '0d6', 'dd6', '99999999d6']) {
      expect(parseRoll(text), text).to.equal(undefined);
    }
  });

  it('lays the dice out showing a result', () => {
    const roll = parseRoll(SIDES.map((sides) => `d${sides}`).join('+'));
    const shown = [2, 5, 1, 9, 11, 17];
    const { colliders } = layOut(cameraFor(Rectangle(0, 0, 560, 400), roll), roll, shown);
    expect(SIDES.map((sides, i) => printedOnTop(colliders[i], sides))).to.eql(shown);
  });

  it('numbers each die from 1, and reports what is printed on top', () => {
    const roll = parseRoll(SIDES.map((sides) => `2d${sides}`).join('+'));
    for (const sides of SIDES) expect(SOLIDS[sides].values).to.have.members(times(sides, (i) => i + 1));
    const dice = Dice.fromSeed(5);
    let read = 0;
    for (const viewport of [Rectangle(0, 0, 560, 400), Rectangle(0, 0, 200, 600), Rectangle(0, 0, 900, 150)]) {
      const camera = cameraFor(viewport, roll);
      const thrown = times(3, () => run(throwDice(camera, roll, dice, Vector3(-6, 0, 3), Vector3(30, 0, -9)), 4).world);
      for (const world of [layOut(camera, roll), ...thrown]) {
        roll.dice.forEach(({ sides }, i) => {
          const [die] = world.findByTag(i);
          expect(camera.viewport.contains(camera.project(die.position))).to.equal(true);
          if (!readDie(die, sides)) return;
          expect(readDie(die, sides)).to.equal(printedOnTop(die, sides));
          read++;
        });
      }
    }
    // Of 144. The rest lean on a wall or on each other.
    expect(read).to.be.above(108);
  });
});
