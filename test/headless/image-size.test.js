import { expect } from '@open-wc/testing';
import { imageSize } from '../../src/headless/image-size.js';

const bytesOf = async (source) => new Uint8Array(await source.arrayBuffer());

function encoded(type) {
  const canvas = new OffscreenCanvas(301, 70);
  canvas.getContext('2d').fillRect(0, 0, 9, 9);
  return canvas.convertToBlob({ type }).then(bytesOf);
}

async function expectAsBrowser(bytes) {
  const { width, height } = await createImageBitmap(new Blob([bytes]));
  expect(imageSize(bytes)).to.deep.equal({ width, height });
  return width;
}

describe('an image size read from the header', () => {
  it("is the browser's, in every format", async () => {
    for (const type of ['png', 'jpeg', 'webp']) await expectAsBrowser(await encoded(`image/${type}`));
    for (const name of ['wide.gif', 'wide.avif', 'wide.bmp', 'progressive.jpg', 'lossy.webp', 'lossless.webp']) {
      await expectAsBrowser(await bytesOf(await fetch(new URL(`images/${name}`, import.meta.url))));
    }
  });

  it('follows the camera that turned a photograph', async () => {
    const jpeg = await encoded('image/jpeg');
    const orientation = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0];
    const exif = [...new TextEncoder().encode('Exif\0\0MM\0*\0\0\0\x08\0\x01'), ...orientation, 0, 0, 0, 0];
    const turned = new Uint8Array([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...jpeg.subarray(2)]);
    expect(await expectAsBrowser(turned)).to.equal(70);
  });

  it('is refused for a header that is cut short', async () => {
    for (const type of ['png', 'jpeg', 'webp']) {
      const start = (await encoded(`image/${type}`)).subarray(0, 18);
      expect(() => imageSize(start)).to.throw(/damaged/);
    }
  });
});
