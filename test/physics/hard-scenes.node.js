import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENGINES } from './hard-scenes/engines.js';
import { SCENES } from './hard-scenes/scenes.js';

describe('hard scenes, within limits that a peer meets too', () => {
  for (const { name, most, peer = 'Box2D', measure } of SCENES) {
    it(`${name}: at most ${most}`, () => {
      for (const engine of ['game-canvas', peer]) {
        const figure = measure(ENGINES[engine], engine === peer);
        assert.ok(figure <= most, `${engine} gave ${figure}`);
      }
    });
  }
});
