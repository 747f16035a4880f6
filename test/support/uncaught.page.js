import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usePages } from './page.js';

const site = usePages();

describe('a test page', () => {
  it("lists what was thrown or rejected, and none of the browser's own notes", async () => {
    const page = await site.open('', { bare: true });
    await page.evaluate(async () => {
      const socket = new WebSocket(location.href.replace('http', 'ws'));
      socket.close();
      await new Promise((closed) => (socket.onclose = closed));
      await import('/missing.js').catch(() => {});
      for (const textContent of ['throw new RangeError("first")', 'throw "second"', 'Promise.reject(Error("third"))']) {
        document.body.append(Object.assign(document.createElement('script'), { textContent }));
      }
    });
    while (!page.uncaught.some((message) => message.includes('third'))) await page.evaluate(() => window.settle());
    const heard = page.uncaught.splice(0).map((message) => /first|second|third/.exec(message)?.[0] ?? message);
    assert.deepEqual(heard, ['first', 'second', 'third']);
  });
});
