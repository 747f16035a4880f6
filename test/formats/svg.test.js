import { expect } from '@open-wc/testing';
import { Graphic, Material } from 'game-canvas';
import { imageSize } from '../../src/headless/image-size.js';
import { decodeImage } from '../../src/platform/assets/decode-image.js';
import { createStage, expectColor } from '../render/stage.js';

const HALVES = '<rect width="50%" height="100%" fill="red"/><rect x="50%" width="50%" height="100%" fill="#00f8"/>';
const text = (attributes, before = '', inside = HALVES) =>
  `${before}<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${inside}</svg>`;
const svg = (...parts) => new TextEncoder().encode(text(...parts));
const failure = (bytes) =>
  decodeImage(bytes).then(
    () => 'It loaded.',
    ({ message }) => message,
  );

describe('An SVG image', () => {
  const PROLOGUE = '\ufeff\n<?xml version="1.0"?><!-- <svg width="1"> --><!DOCTYPE svg [<!ENTITY a "b">]>';
  const utf16 = `\ufeff${text('width="8" height="4"', '<?xml version="1.0" encoding="UTF-16"?>')}`;
  const SIZES = {
    'pixels, among other widths': [svg(`stroke-width="3" width = '8px'\nheight="4"`, PROLOGUE), 8, 4],
    'a viewBox alone': [svg('viewBox="0,0 12 6"'), 12, 6],
    'shares of a viewBox': [svg('width="100%" height="100%" viewBox="0 0 12 6"'), 12, 6],
    'a width and a viewBox': [svg('width="24" viewBox="0 0 12 6"'), 24, 12],
    'a height and a viewBox': [svg('height="3" viewBox="0 0 12 6"'), 6, 3],
    'units of print': [svg('width="12pt" height="2.54mm"'), 16, 10],
    'UTF-16': [new Uint8Array(new Uint16Array([...utf16].map((char) => char.charCodeAt(0))).buffer), 8, 4],
  };
  for (const [name, [bytes, width, height]] of Object.entries(SIZES)) {
    it(`takes its size from ${name}, with or without a browser`, async () => {
      const source = await decodeImage(bytes);
      expect([source.width, source.height, imageSize(bytes)]).to.eql([width, height, { width, height }]);
      const node = Graphic(width, height, Material.Bitmap({ name, width, height, source }));
      const frame = createStage().draw(node, { width, height });
      expectColor(frame.at(0, 0), [255, 0, 0, 255]);
      expectColor(frame.at(width - 1, height - 1), [0, 0, 136, 255]);
    });
  }

  it('runs no script', async () => {
    await decodeImage(svg('width="1" height="1" onload="top.ran = 1"', '', '<script>top.ran = 1</script>'));
    expect(window.top.ran).to.equal(undefined);
  });

  it('is refused with the cause', async () => {
    for (const attributes of ['', 'width="9000" height="1"', 'width="-1" height="1"', 'viewBox="0 0 0 0"']) {
      expect(await failure(svg(attributes))).to.contain('a viewBox, of 1 to 8192 pixels');
      expect(() => imageSize(svg(attributes))).to.throw('a viewBox, of 1 to 8192 pixels');
    }
    expect(await failure(svg('width="1" height="1"', '', '<g>'))).to.contain('the SVG is damaged');
    expect(await failure(new TextEncoder().encode('<map/>'))).to.contain('is not a PNG');
  });
});
