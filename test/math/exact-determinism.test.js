import { expect } from '@open-wc/testing';
import { ExactMath } from 'game-canvas';
import { hashesOf } from './exact-cases.js';
import { PINNED_HASHES } from './exact-hashes.js';

describe('ExactMath', () => {
  it('gives the same bits in every engine', () => {
    expect(hashesOf(ExactMath)).deep.equal(PINNED_HASHES);
  });
});
