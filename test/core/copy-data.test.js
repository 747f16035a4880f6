import { expect } from '@open-wc/testing';
import { copyData } from '../../src/core/copy-data.js';

it('copies every kind of typed array, so that a later change does not reach the game', () => {
  const sent = [new Uint8Array([1]), new Float32Array([1]), new Int16Array([1])];
  const copy = copyData(sent);
  for (const array of sent) array[0] = 2;
  expect(copy).to.deep.equal([new Uint8Array([1]), new Float32Array([1]), new Int16Array([1])]);
});
