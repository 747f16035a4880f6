import assert from 'node:assert/strict';
import { test } from 'node:test';
import { medley, PINNED_HASH } from './medley.js';
import { after } from './scenes.js';

test('physics reaches the same state in Node as in the browsers', () => {
  assert.equal(after(medley(), 5).hash, PINNED_HASH);
});
