import { expect } from '@open-wc/testing';
import { Format } from 'game-canvas/formats';
import { load, refusal } from './files.js';

const READERS = ['tiled', 'aseprite', 'atlas', 'bitmapFont'];
const NATIVE = Uint8Array.of(0x80, 0, 0, 0, 0xe0, 0xa5, 1, 0, 16, 0);

describe('A file of a known other kind is named, with what to do', () => {
  const KINDS = [
    ['cases/one.world', undefined, /a Tiled world\. Load each of its maps/],
    ['cases/gdx.atlas', undefined, /a libGDX or Spine atlas\. Pack it again as a JSON hash/],
    ['cases/two.png', undefined, /an image/],
    ['cases/red.svg', undefined, /an image/],
    ['a.aseprite', NATIVE, /a native Aseprite file\. Use File > Export Sprite Sheet/],
    ['a.ldtk', { __header__: {}, defs: {}, levels: [] }, /an LDtk file\. Turn on "Save Tiled files"/],
    ['a.tiled-project', { folders: ['.'], propertyTypes: [] }, /a Tiled project/],
    ['a.json', { ogmoVersion: '3.4.0', layers: [] }, /an Ogmo file/],
    ['b.json', { skeleton: {}, bones: [] }, /a Spine skeleton/],
    ['a.plist', '<?xml version="1.0"?><plist version="1.0"><dict/></plist>', /a Cocos2d property list/],
    ['a.xml', '<TextureAtlas imagePath="a.png"><sprite n="a"/></TextureAtlas>', /generic XML/],
    ['a.lua', 'return {\n  version = "1.10",\n  tiledversion = "1.11"\n}', /export for Lua/],
    ['a.bmfc', '# AngelCode Bitmap Font Generator configuration file', /the settings of BMFont/],
    ['flips.tmx', undefined, /a Tiled map\. Load it with Format\.tiled/, 'tiled'],
    ['flips.tmj', undefined, /a Tiled map\. Load it with Format\.tiled/, 'tiled'],
    ['cases/starling.xml', undefined, /an XML atlas\. Load it with Format\.atlas/, 'atlas'],
    ['cases/font-binary.fnt', undefined, /a bitmap font\. Load it with Format\.bitmapFont/, 'bitmapFont'],
  ];
  for (const [path, content, cause, taker] of KINDS) {
    it(path, async () => {
      for (const reader of READERS.filter((each) => each !== taker)) {
        const message = await refusal(load(Format[reader], path, { [path]: content }));
        expect(message.startsWith(`${path.split('/').at(-1)}: it is `), message).to.equal(true);
        expect(message).to.match(cause);
      }
    });
  }

  it('as is an image that browsers do not read', async () => {
    expect(await refusal(load(Format.bitmapFont, 'cases/font-tga.fnt'))).to.match(
      /^font-tga.fnt, line 3: "font.tga" could not be loaded\. It is a TGA file.*Export the images as PNG/,
    );
  });
});
