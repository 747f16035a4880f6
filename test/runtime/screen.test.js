// A session's picture, on real contexts.
import { expect } from '@open-wc/testing';
import { Fill, Flag, Graphic, Layer, Light, Material, RGBA, Shader, Shape, defineGame } from 'game-canvas';
import { page } from '../../src/platform/page.js';
import { picture } from '../render/stage.js';
import { embed, pixelOf } from './embed.js';

const RED = [255, 0, 0, 255];
const GL = WebGL2RenderingContext.prototype;

const box = ({ config, ...parts } = {}) =>
  defineGame({
    name: 'box',
    config: { width: 60, height: 30, magnification: 3, ...config },
    present: ({ viewport }) => Shape.Box(viewport, Fill.Color(RGBA.Red)),
    ...parts,
  });

const canvasOf = (stage) => stage.querySelector('canvas');
const sizeOf = (stage) => [canvasOf(stage).width, canvasOf(stage).height];
const nextTask = () => new Promise((next) => setTimeout(next));

const undo = [];
afterEach(() =>
  undo
    .splice(0)
    .reverse()
    .forEach((restore) => restore()),
);

/** Replaces a member for one test. `make` is given the original. */
function replace(owner, name, make) {
  const original = owner[name];
  owner[name] = make(original);
  undo.push(() => (owner[name] = original));
}

function counting(owner, name) {
  const counter = { count: 0 };
  replace(
    owner,
    name,
    (original) =>
      function (...args) {
        counter.count++;
        return original.apply(this, args);
      },
  );
  return counter;
}

describe('a still game', () => {
  it('neither draws nor copies, on its own context or the shared one, and can still be captured', async () => {
    const runs = [];
    for (let i = 0; i < 5; i++) runs.push(await embed(box()));
    const counters = [
      counting(GL, 'clear'),
      counting(CanvasRenderingContext2D.prototype, 'drawImage'),
      counting(ImageBitmapRenderingContext.prototype, 'transferFromImageBitmap'),
    ];
    for (const { session } of runs) session.advance(0.1);
    expect(counters.map(({ count }) => count)).to.eql([0, 0, 0]);
    for (const { session } of runs) expect(pixelOf(session)).to.eql(RED);
  });
});

describe('resolution', () => {
  it('comes from the attribute, else the config, and changes nothing that the game sees', async () => {
    const seen = [];
    const updateModel = ({ viewport }, _, { type }) => void seen.push(`${type} ${viewport.width}`);
    const { session, stage } = await embed(box({ config: { resolution: 'game' }, updateModel }), { ratio: 2 });
    expect(sizeOf(stage)).to.eql([20, 10]);
    for (const [flags, size] of [
      [{ resolution: 'Screen' }, [120, 60]],
      [{}, [20, 10]],
    ]) {
      session.setFlags(flags);
      session.refresh();
      expect(sizeOf(stage)).to.eql(size);
      session.advance(0);
    }
    expect(new Set(seen)).to.eql(new Set(['FrameTick 20', 'FlagsChanged 20']));
  });

  it('is left to a game that declares a flag of that name', async () => {
    const game = box({ flags: { resolution: Flag.string() } });
    const { session, stage } = await embed(game, { flags: { resolution: 'game' } });
    expect([sizeOf(stage), session.state.context.flags.resolution]).to.eql([[60, 30], 'game']);
  });

  it('warns of a value that it does not know, and runs', async () => {
    const warnings = [];
    replace(console, 'warn', () => (text) => warnings.push(text));
    const { stage } = await embed(box({ config: { resolution: 'game' } }), { flags: { resolution: '1080p' } });
    expect(sizeOf(stage)).to.eql([20, 10]);
    expect(warnings.join()).to.contain('resolution="1080p" is not one of auto, screen, game');
  });

  it('keeps to a drawing buffer that the browser made smaller than it was asked to', async () => {
    const limit = Object.getOwnPropertyDescriptor(GL, 'drawingBufferWidth');
    Object.defineProperty(GL, 'drawingBufferWidth', {
      ...limit,
      get() {
        return Math.min(40, limit.get.call(this));
      },
    });
    undo.push(() => Object.defineProperty(GL, 'drawingBufferWidth', limit));
    const present = () => Shape.Box({ x: 18, y: 0, width: 2, height: 10 }, Fill.Color(RGBA.Red));
    const { session, stage } = await embed(box({ present }));
    expect([sizeOf(stage), pixelOf(session, 39)]).to.eql([[40, 30], RED]);
  });
});

describe('on a slow device', () => {
  /** Gives the page a clock on which each frame takes 20 ms, and more for each game that draws and each pixel. */
  function slowClock({ perPicture = 0, perPixel = 0 }) {
    let [now, owed, tick] = [0, 0];
    replace(performance, 'now', () => () => now);
    replace(window, 'requestAnimationFrame', () => (callback) => ((tick = callback), 1));
    replace(
      GL,
      'viewport',
      (original) =>
        function (x, y, width, height) {
          owed += perPicture + perPixel * width * height;
          original.call(this, x, y, width, height);
        },
    );
    replace(GL, 'readPixels', () => () => ([now, owed] = [now + owed, 0]));
    undo.push(() => delete page().hasTurn);
    delete page().hasTurn;
    return (frames) => {
      for (let frame = 0; frame < frames; frame++) {
        [now, owed] = [now + Math.max(1000 / 60, owed), 0];
        tick(now);
      }
      return now / 1000;
    };
  }
  const moving = ({ viewport, time }) => Shape.Box(viewport, Fill.Color(RGBA((time.running * 7) % 1, 0, 0)));

  it('the buffer shrinks, and is sharp again in a pause', async () => {
    const step = slowClock({ perPixel: 0.0006 });
    const game = box({ config: { width: 360, height: 240 }, present: moving });
    const { stage, embedding } = await embed(game, { paused: false });
    step(30);
    expect(sizeOf(stage)).to.eql([120, 80]);
    embedding.hold('test', true);
    expect(sizeOf(stage)).to.eql([360, 240]);
  });

  it('the game with the focus keeps every frame, and the others keep their speed', async () => {
    const step = slowClock({ perPicture: 60 });
    const runs = [];
    for (let i = 0; i < 4; i++) runs.push(await embed(box({ present: moving }), { paused: false }));
    // Out of the pointer's way.
    for (const { stage } of runs) stage.style.pointerEvents = 'none';
    runs[1].stage.focus();
    step(12);
    const pictures = runs.map(({ session }) => counting(session.screen, 'draw'));
    const times = () => runs.map(({ session }) => session.state.context.time.running);
    const before = times();
    step(8);
    expect(pictures.map(({ count }) => count)).to.eql([2, 8, 2, 2]);
    const passed = times().map((time, index) => time - before[index]);
    for (const time of passed) expect(time).to.be.closeTo(passed[1], 1e-3);
  });
});

describe('launching', () => {
  it('lets other tasks run between games that are slow to boot or to start', async () => {
    let [now, task] = [performance.now(), 0];
    replace(performance, 'now', () => () => now);
    replace(window, 'setTimeout', (original) => (run, delay) => original(() => (task++, run()), delay));
    const tasks = [];
    function slowly() {
      now += 10;
      tasks.push(task);
    }
    await Promise.all([0, 1, 2].map(() => embed(box({ boot: () => (slowly(), {}), initialModel: slowly }))));
    expect([tasks.length, new Set(tasks).size]).to.eql([6, 6]);
  });

  it('starts all the programs of the first picture at once where the browser can, and waits for none', async () => {
    const COMPLETION_STATUS = 0x91b1;
    const asked = [];
    let isCompiled = false;
    const links = counting(GL, 'linkProgram');
    replace(
      GL,
      'getExtension',
      (original) =>
        function (name) {
          return name === 'KHR_parallel_shader_compile' ? {} : original.call(this, name);
        },
    );
    replace(
      GL,
      'getProgramParameter',
      (original) =>
        function (program, name) {
          asked.push(name);
          return name === COMPLETION_STATUS ? isCompiled : original.call(this, program, name);
        },
    );
    const draws = counting(GL, 'drawElements');
    const nodes = [Material.Bitmap(picture('G')), Material.Custom(Shader.entity({})), Material.Lit(picture('R'))];
    const present = () => Layer(nodes.map((material) => Graphic(1, 1, material))).addLights(Light.Ambient(RGBA.White));
    const launching = embed(box({ present }));
    while (asked.length < 3) await nextTask();
    expect([links.count, draws.count, new Set(asked)]).to.eql([3, 0, new Set([COMPLETION_STATUS])]);
    isCompiled = true;
    const { session } = await launching;
    expect([draws.count, pixelOf(session)]).to.eql([3, RED]);
  });
});

describe('a context that never comes back', () => {
  it('is replaced once the game is in view, own or shared, and the game goes on', async () => {
    const { session, stage, holds } = await embed(box());
    const timers = [];
    replace(
      window,
      'setTimeout',
      (original) => (run, delay) => (delay === 3000 ? timers.push(run) : original(run, delay)),
    );
    for (const contextOf of [() => canvasOf(stage).getContext('webgl2'), () => page().shared.gl]) {
      stage.style.marginTop = '200vh';
      contextOf().getExtension('WEBGL_lose_context').loseContext();
      while (holds.size === 0) await nextTask();
      timers.pop()();
      expect([[...holds], session.snapshot()]).to.eql([['context-lost'], undefined]);
      stage.style.marginTop = '';
      session.refresh();
      expect([holds.size, stage.querySelectorAll('canvas').length, pixelOf(session)]).to.eql([0, 1, RED]);
    }
  });
});
