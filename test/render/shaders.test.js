import { expect } from '@open-wc/testing';
import {
  Blend,
  Camera,
  CloneBatch,
  Falloff,
  Fill,
  FillType,
  Graphic,
  Group,
  Layer,
  Light,
  Material,
} from 'game-canvas';
import { Point, RGBA, Rectangle, Shader, Shape } from 'game-canvas';
import { createStage, errorOf, expectColor, picture } from './stage.js';

const { draw } = createStage();
const quarters = picture('RG', 'BY');
const rowsOf = (scene, width = 4, height = width) => draw(scene, { width, height }).rows.join(' ');
const custom = (shader, options, size = 4) => Graphic(size, size, Material.Custom(Shader.entity(shader), options));
const returning = (expression) => `vec4 fragment(vec4 color) { return ${expression}; }`;
const inVertex = (statements) => `vec4 vertex(vec4 v) { ${statements}; return v; }`;
const box = (x, y, width, height, color) => Shape.Box(Rectangle(x, y, width, height), Fill.Color(color));

/** GLSL that is true when each name has its expected value. */
const claimOf = ([name, value]) => `distance(vec4(${widen(name, value)}), vec4(${widen(value, value)})) < 1e-3`;
const widen = (expression, value) => (/^vec2/.test(value) ? `${expression}, 0, 0` : expression);

/**
 * Proves each expectation by one pixel. A shader tests the claim that a uniform picks, and paints green if it holds,
 * so that a table of names costs one compilation.
 */
function prove(title, expectations, sourcesOf, sceneOf, [x, y], frame) {
  const entries = Object.entries(expectations);
  const cases = [...entries.map(claimOf), 'false'].map((claim, index) => `which == ${index} && ${claim}`);
  const options = { uniforms: { which: 'int' }, ...sourcesOf(`(${cases.join(' || ')})`) };
  const pixel = (which) => draw(sceneOf(options, { which }), frame).letter(x, y);
  describe(title, () => {
    entries.forEach(([name, value], which) => it(`${name} is ${value}`, () => expect(pixel(which)).to.equal('G')));
    it('shows a claim that fails', () => expect(pixel(entries.length)).to.equal('R'));
  });
}

const verdict = (holds) => `${holds} ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1)`;
const fromFragment = (holds) => ({ fragment: returning(verdict(holds)) });
const fromVertex = (holds) => ({
  vertex: `flat out vec4 result; ${inVertex(`result = ${verdict(holds)}`)}`,
  fragment: `flat in vec4 result; ${returning('result')}`,
});

// A 32×24 viewport, at two device pixels to a game pixel.
const frame = { width: 64, height: 48, magnification: 2, time: 2.5 };
const common = {
  PI: '3.14159',
  PI_2: '1.5708',
  PI_4: '0.7854',
  TAU: '6.28319',
  TAU_2: '3.14159',
  TAU_4: '1.5708',
  TAU_8: '0.7854',
  TIME: '2.5',
  VIEWPORT_SIZE: 'vec2(32, 24)',
};
const sheet = (letter) => picture(...Array(4).fill(`..${letter.repeat(4)}..`));
const channels = [...'RBYC'].map(sheet);
const cropped = (options, uniforms) =>
  Graphic(1, 1, Material.Custom(Shader.entity(options), { uniforms, channels })).withCrop(Rectangle(2, 1, 4, 2));
const shaders = new WeakMap();
const second = (place) => (options, uniforms) => {
  if (!shaders.has(options)) shaders.set(options, Shader.entity(options));
  const node = cropped(options, uniforms).withMaterial(Material.Custom(shaders.get(options), { uniforms, channels }));
  return [node, place(node)];
};
const entityCommon = {
  ...common,
  SIZE: 'vec2(4, 2)',
  ATLAS_SIZE: 'vec2(8, 4)',
  TEXTURE_SIZE: 'vec2(8, 4)',
  CHANNEL_0_POSITION: 'vec2(0)',
  CHANNEL_0_SIZE: 'vec2(1)',
  FRAME_POSITION: 'vec2(2, 1)',
  FRAME_SIZE: 'vec2(4, 2)',
  INSTANCE_ID: '1',
};
const eachChannel = (name, value) => Object.fromEntries([0, 1, 2, 3].map((n) => [`CHANNEL_${n}_${name}`, value]));

// A flat output comes from the last vertex of its triangle: here, the bottom right.
prove(
  'an entity vertex function',
  {
    ...entityCommon,
    VERTEX: 'vec4(.5, .5, 1, 1)',
    UV: 'vec2(1)',
    TEXTURE_COORDS: 'vec2(1)',
    ...eachChannel('ATLAS_OFFSET', 'vec2(0)'),
    ...eachChannel('TEXTURE_COORDS * .1', 'vec2(.075)'),
    POSITION: 'vec2(16, 12)',
    SCALE: 'vec2(2, 3)',
    REF: 'vec2(2, 1)',
    FLIP: 'vec2(-1, 1)',
    ROTATION: '0.05',
  },
  fromVertex,
  second((node) => node.moveTo(16, 12).withRef(2, 1).withScale(2, 3).flipHorizontal().rotateTo(0.05)),
  [27, 27],
  frame,
);

prove(
  'an entity fragment function',
  {
    ...entityCommon,
    UV: 'vec2(.3125, .625)',
    SCREEN_COORDS: 'vec2(11.25, 7.25)',
    COLOR: 'vec4(1, 0, 0, 1)',
    CHANNEL_0: 'vec4(1, 0, 0, 1)',
    CHANNEL_1: 'vec4(0, 0, 1, 1)',
    CHANNEL_2: 'vec4(1, 1, 0, 1)',
    CHANNEL_3: 'vec4(0, 1, 1, 1)',
    ...eachChannel('TEXTURE_COORDS', 'vec2(3.25 / 8., 2.25 / 4.)'),
    'texture(SRC_CHANNEL, vec2(.24, .5))': 'vec4(0, 0, 0, 1)',
    'texture(SRC_CHANNEL_3, vec2(.26, .5))': 'vec4(0, 1, 1, 1)',
    LIGHT_COUNT: '0',
  },
  fromFragment,
  second((node) => node.moveTo(10, 6)),
  [22, 14],
  frame,
);

const spot = Light.Spot(Point(105, 103), 0.5, {
  color: RGBA(1, 0.5, 0, 0.5),
  specular: RGBA.Cyan,
  intensity: 3,
  angle: 0.7,
  height: 9,
  falloff: Falloff.Linear({ near: 2, far: 20 }),
});
prove(
  'a light function, under a zoomed camera',
  {
    LIGHT_COUNT: '2',
    LIGHT_INDEX: '1',
    LIGHT_ACTIVE: '1',
    LIGHT_TYPE: '3',
    LIGHT_ANGLE: '0.7',
    LIGHT_COLOR: 'vec4(.5, .25, 0, .5)',
    LIGHT_SPECULAR: 'vec4(0, 1, 1, 1)',
    LIGHT_FALLOFF_TYPE: '3',
    LIGHT_NEAR: '4',
    LIGHT_FAR: '40',
    LIGHT_FAR_CUT_OFF: '1',
    LIGHT_INTENSITY: '3',
    LIGHT_HEIGHT: '18',
    LIGHT_POSITION: 'vec2(10, 6)',
    LIGHT_ROTATION: '0.5',
    CAMERA_ZOOM: '2',
    ROTATION: '0.25',
  },
  (holds) => ({ light: `void light() { COLOR = ${verdict(holds)}; }` }),
  (options, uniforms) =>
    Layer(cropped(options, uniforms).moveTo(100, 100).rotateTo(0.25))
      .withCamera(Camera.Fixed(Point(100), { zoom: 2 }))
      .addLights(Light.Ambient(RGBA.White), spot),
  [4, 4],
  frame,
);

const blended = (options, uniforms) => [
  box(0, 0, 32, 12, RGBA.Blue),
  Layer(box(0, 0, 16, 6, RGBA(1, 0, 0, 0.2))).withBlend(Blend.Custom(Shader.blend(options), { uniforms })),
];
prove(
  'a blend vertex function',
  { ...common, SIZE: 'vec2(32, 24)', UV: 'vec2(1)', VERTEX: 'vec4(.5, .5, 1, 1)' },
  fromVertex,
  blended,
  [60, 44],
  frame,
);
prove(
  'a blend fragment function',
  {
    ...common,
    SIZE: 'vec2(32, 24)',
    UV: 'vec2(8.5 / 64., 4.5 / 48.)',
    SRC: 'vec4(.2, 0, 0, .2)',
    COLOR: 'vec4(.2, 0, 0, .2)',
    DST: 'vec4(0, 0, 1, 1)',
    'texture(SRC_CHANNEL, UV)': 'vec4(.2, 0, 0, .2)',
    'texture(SRC_CHANNEL, vec2(.1, .9))': 'vec4(0)',
    'texture(DST_CHANNEL, vec2(.9, .4))': 'vec4(0, 0, 1, 1)',
    'texture(DST_CHANNEL, vec2(.9, .6))': 'vec4(0, 0, 0, 1)',
  },
  fromFragment,
  blended,
  [8, 4],
  frame,
);

describe('writing to outputs', () => {
  const written = (statements, fragment) =>
    rowsOf(custom({ vertex: inVertex(statements), fragment }, { channels: Array(4).fill(quarters) }, 2));

  for (const [statements, rows] of [
    ['v.x += .5', '.RG. .BY. .... ....'],
    ['POSITION += vec2(2, 1)', '.... ..RG ..BY ....'],
    ['SCALE.x = 2.', 'RRGG BBYY .... ....'],
    ['REF = vec2(-1)', '.... .RG. .BY. ....'],
    ['FLIP.y = -1.', 'BY.. RG.. .... ....'],
    ['ROTATION = PI_2; POSITION.x = 2.', 'BR.. YG.. .... ....'],
    ['TEXTURE_COORDS.x = 1. - UV.x', 'GR.. YB.. .... ....'],
  ]) {
    it(`obeys ${statements}`, () => expect(written(statements)).to.equal(rows));
  }

  for (const n of [0, 1, 2, 3]) {
    it(`moves channel ${n} alone by its offset and its coordinates`, () => {
      const statements = `CHANNEL_${n}_ATLAS_OFFSET.x = .5; CHANNEL_${n}_TEXTURE_COORDS.y += .5`;
      const fragment = returning(`UV.x < .5 ? CHANNEL_${n} : CHANNEL_${(n + 1) % 4}`);
      expect(written(statements, fragment)).to.equal('YG.. YY.. .... ....');
    });
  }

  it('keeps a node that its vertex function brings on screen', () => {
    const node = custom({ vertex: inVertex('POSITION.x -= 100.') }, { channels: [quarters] }, 2);
    expect(rowsOf(node.moveTo(100, 0), 2)).to.equal('RG BY');
  });

  it('runs fragment, prepare, light for each light, then composite', () => {
    const node = custom({
      fragment: `int steps; vec4 fragment(vec4 color) { steps = 1; return color; }`,
      prepare: 'void prepare() { steps = steps * 10 + 2; }',
      light: 'void light() { LIGHT_TYPE += 3; steps = steps * 10 + LIGHT_TYPE * LIGHT_ACTIVE; }',
      composite: `void composite() { COLOR = ${verdict('steps == 123450')}; }`,
    });
    const lights = [Light.Ambient(RGBA.White), Light.Direction(0), Light.Point(Point.zero)];
    expect(rowsOf(Layer(node).addLights(...lights, Light.Direction(0, { active: false })), 1)).to.equal('G');
  });

  it('obeys SIZE, UV and VERTEX in a blend shader', () => {
    const through = (statements) =>
      Layer(Graphic(2, 2, Material.Bitmap(quarters)).withScale(2)).withBlend(
        Blend.Custom(Shader.blend({ vertex: inVertex(statements) })),
      );
    expect(rowsOf(through('SIZE /= 2.'))).to.equal('RG.. BY.. .... ....');
    expect(rowsOf(through('UV.x = 1. - UV.x; v.y += .5'))).to.equal('.... .... GGRR GGRR');
  });
});

describe('custom materials', () => {
  it('needs no picture, and takes the tint of its group', () => {
    expect(rowsOf(Group(custom({ fragment: returning('vec4(1)') }, {}, 1)).withTint(RGBA.Cyan), 2)).to.equal('C. ..');
  });

  it('tiles a channel', () => {
    expect(rowsOf(custom({}, { channels: [quarters], fillType: FillType.Tile }, 3), 3)).to.equal('RGR BYB RGR');
  });

  it('shares a draw call between nodes with one material, and keeps their order with others', () => {
    const node = custom({ fragment: returning('vec4(0, 1, 0, 1)') }, {}, 2);
    const image = draw([node, node.moveTo(2, 0), box(1, 0, 2, 1, RGBA.Red), node.moveTo(2, 0)], {
      width: 4,
      height: 1,
    });
    expect([image.rows[0], image.drawCalls]).to.eql(['GRGG', 3]);
  });

  it('gives each clone its own uniforms and number, beyond one draw call', () => {
    const count = 16_390;
    const blank = custom(
      {
        uniforms: { shade: 'vec3', lift: 'float', on: 'bool' },
        vertex: inVertex('POSITION.y += lift'),
        fragment: returning('vec4(shade + vec3(0, 0, on && INSTANCE_ID == 16389), 1)'),
      },
      { uniforms: { on: true } },
      1,
    );
    const [positions, shade, lift] = [2, 3, 1].map((size) => new Float32Array(size * count));
    positions[2 * count - 2] = lift[count - 1] = 1;
    shade.set([0, 1, 0, 1, 0, 0], 3 * count - 6);
    expect(rowsOf(CloneBatch(blank, { positions, uniforms: { shade, lift } }), 2)).to.equal('G. .M');
  });
});

describe('uniforms', () => {
  it('takes each type, listed or declared in GLSL', () => {
    const claims =
      'f == .5 && i == 3 && b && p == vec2(1, 2) && rgb == vec3(1, 0, 0) && c == vec4(0, .5, 0, .5) && ' +
      'r == vec4(1, 2, 3, 4) && m[1][0] == 3. && path[1] == vec2(7, 8) && cell == ivec2(4, 5)';
    const shader = {
      uniforms: { f: 'float', i: 'int', b: 'bool', rgb: 'vec3', m: 'mat2', cell: 'ivec2' },
      fragment: `uniform float f; uniform highp vec2 p, path[2];\nuniform vec4 c, r; ${returning(verdict(claims))}`,
    };
    const scalars = { f: 0.5, i: 3, b: true, m: [1, 2, 3, 4], cell: [4, 5] };
    const values = { p: Point(1, 2), rgb: RGBA.Red, c: RGBA(0, 1, 0, 0.5), r: Rectangle(1, 2, 3, 4) };
    const uniforms = { ...scalars, ...values, path: [Point(5, 6), Point(7, 8)] };
    expect(rowsOf(custom(shader, { uniforms }), 1)).to.equal('G');
  });

  for (const [uniforms, message] of [
    [{ speed: 1, at: [0, 0], sped: 2 }, 'Shader "wave" has no uniform named "sped". Use one of: speed, at.'],
    [{ speed: 1 }, 'Shader "wave": the uniform "at" (vec2) has no value. Give it 2 numbers.'],
    [{ speed: '1', at: [0, 0] }, 'Shader "wave": the uniform "speed" (float) was given "1". Give it a number.'],
    [{ speed: 1, at: [1] }, 'Shader "wave": the uniform "at" (vec2) was given [1]. Give it 2 numbers.'],
  ]) {
    it(`refuses ${JSON.stringify(uniforms)}`, () => {
      const shader = { name: 'wave', uniforms: { speed: 'float', at: 'vec2' } };
      expect(errorOf(() => draw(custom(shader, { uniforms })))).to.include({ code: 'shader', message });
    });
  }
});

describe('shared GLSL', () => {
  const base = Shader.library('base', 'const float redAmount = .5;\nfloat grabX(vec2 uv) { return uv.x; }');

  it('is included once, by value or by name, however it is nested', () => {
    const left = Shader.library('left', `${base} float one() { return redAmount; }`);
    const right = Shader.library('right', '#include <base>\n#include "right"\nfloat two() { return grabX(vec2(1)); }');
    const shader = {
      libraries: [base, right],
      vertex: `${base} ${inVertex('v.x *= 2. * redAmount')}`,
      fragment: `${left}\n#include "right"\n// #include "absent"\n${returning('vec4(one(), two(), 0, 1)')}`,
      composite: `${right} void composite() { COLOR.b = redAmount / 2.; }`,
    };
    expectColor(draw(custom(shader)).at(0, 0), [128, 255, 64, 255]);
  });

  it('names a library that is missing', () => {
    const { message } = errorOf(() => draw(custom({ name: 'fog', fragment: '\n#include "noise"' })));
    expect(message).to.contain('Shader "fog": line 2 of fragment includes "noise"');
  });

  const broken = Shader.library('broken', '\n\nfloat bad() { return nope; }');
  for (const [where, sources, line] of [
    ['line 3 of fragment', { fragment: `${base}\n/* a */ vec4 fragment(vec4 c) {\n  return oops;\n}` }, 'return oops;'],
    ['line 2 of vertex', { vertex: 'vec4 vertex(vec4 v) {\r\n  return oops;\r\n}' }, 'return oops;'],
    ['line 1 of light', { fragment: `\n\n${returning('color')}`, light: 'void light() { oops; }' }, 'oops; }'],
    ['line 3 of broken', { fragment: `${broken}${returning('color')}` }, 'return nope;'],
  ]) {
    it(`reports an error on ${where}, and draws again afterwards`, () => {
      const { code, message } = errorOf(() => draw(custom({ name: 'wave', ...sources })));
      expect(code).to.equal('shader');
      expect(message).to.contain(`Shader "wave" did not compile: ${where}: `).and.contain(line);
      expect(rowsOf(box(0, 0, 1, 1, RGBA.Red), 1)).to.equal('R');
    });
  }

  it('gives the cause of an error in a directive', () => {
    const fragment = `#extension GL_OES_standard_derivatives : enable\n${returning('color')}`;
    expect(errorOf(() => draw(custom({ fragment }))).message).to.match(/line 1 of fragment: .*extension directive/);
  });

  it('says which function a source lacks', () => {
    const { message } = errorOf(() => draw(custom({ fragment: 'void main() {}' })));
    expect(message).to.contain('Define vec4 fragment(vec4 color)');
  });
});
