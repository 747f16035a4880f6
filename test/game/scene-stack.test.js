import { expect } from '@open-wc/testing';
import { Fill, Layer, Lens, Material, ParticleEffect, Particles, Point, RGBA, Rectangle } from 'game-canvas';
import { Graphic, Scene, SceneEvent, SceneNode, SendToHost, Shader, Shape, SpawnParticles } from 'game-canvas';
import { SubSystem, Transition } from 'game-canvas';
import { AssetRequest } from '../../src/game/bundles/asset-commands.js';
import { createStage, expectColor, picture } from '../render/stage.js';
import { Do, emit, obey, start } from './run.js';

const { JumpTo, Pop, Push } = SceneEvent;
const stage = createStage();
const draw = ({ scene, state }, options) =>
  stage.draw(scene, { width: 100, height: 50, time: state.context.time.running, ...options });
const steps = (run, count) => [...Array(count)].reduce(() => run.step(), run);

/** Notes each event with the scene's clock, under its own name in the model. */
const logging = (name, more) =>
  Scene({
    name,
    modelLens: Lens.field(name),
    updateModel: ({ time, sceneTime }, log, { type }) => [...log, [type, time.running, sceneTime].map(short).join(' ')],
    ...more,
  });
const short = (value) => value.toFixed?.(3).replace(/\.?0+$/, '') ?? value;
const game = (...scenes) =>
  start({ initialModel: () => Object.fromEntries(scenes.map(({ name }) => [name, []])), updateModel: obey, scenes });

describe('a pushed scene', () => {
  it('stops the clock of the one beneath, which carries on from there', () => {
    const run = game(logging('a'), logging('b')).step(Do(Push('b')));
    const { model } = run.step().step(Do(Pop)).step().state;
    expect(model.a).to.eql(['Do 0.05 0.05', 'FrameTick 0.05 0.05', 'SceneChange 0.1 0.1', 'FrameTick 0.1 0.1']);
    expect(model.b).to.eql(['SceneChange 0.1 0.05', 'FrameTick 0.1 0.05', 'Do 0.15 0.1', 'FrameTick 0.15 0.1']);
  });

  it('lets the one beneath hear what was on its way, and nothing later', () => {
    const scored = { type: 'Scored' };
    const run = game(logging('a'), logging('b')).step(Do(Push('b'), scored));
    expect(run.step(Do(scored)).step().state.model.a.slice(2)).to.eql(['Scored 0.05 0.05']);
  });

  it('stacks, ignores a repeat or a spare pop, and is cleared by a jump', () => {
    const run = game(logging('a'), logging('b'), logging('c'));
    const orders = [Pop, Push('b'), Push('b'), Push('c'), Pop, Push('c'), JumpTo('b'), Pop, Push('a')];
    const changes = orders.map((order) => run.step(Do(order)).commands.map(({ from, to }) => from + to));
    expect(changes.join()).to.equal(',ab,,bc,cb,bc,cb,,ba');
    expect(() => run.step(Do(Push('b')))).to.throw('the scene "b" cannot be pushed: it lies beneath "a"');
  });

  it('leaves the shaders, particles, dice and input of the one beneath as they were', () => {
    const clock = Shader.entity({ fragment: 'vec4 fragment(vec4 c){return vec4(TIME,0,0,1);}' });
    const tile = Graphic(10, 10, Material.Custom(clock));
    const dot = Shape.Box(Rectangle(0, 0, 2, 2), Fill.Color(RGBA.Green));
    const world = Scene({
      name: 'world',
      subSystems: [Particles({ layer: 'world' })],
      present: ({ dice, input }) =>
        emit(
          Layer(tile, dot.moveTo(dice.roll(90), 20), dot.moveTo(input.pointer.position)).withKey('world'),
          SendToHost('drawn'),
        ),
    });
    const run = game(world, Scene({ name: 'menu', present: () => tile.moveTo(90, 0) }));
    run.step(Do(SpawnParticles(ParticleEffect({ lifetime: 5, speed: 30 }), Point(50, 30))));
    const first = draw(run.step(Do(Push('menu'))).step());
    const later = draw(steps(run, 6).step({ type: 'PointerMove', id: 1, position: Point(40, 4) }));
    expectColor(later.at(5, 5), [0.1 * 255, 0, 0, 255]);
    expectColor(later.at(99, 0), [0.5 * 255, 0, 0, 255]);
    const left = ({ rows }) => rows.map((row) => row.slice(0, 90));
    expect(left(later)).to.eql(left(first));
    expect(later.letter(50, 30)).not.to.equal('.');
    expect(run.commands).to.eql([]);
    expectColor(draw(run.step(Do(Pop)).step()).at(5, 5), [0.15 * 255, 0, 0, 255]);
  });

  it('keeps the order of depths beneath it, and hides the controls there from the page', () => {
    class Control extends SceneNode {
      paint(painter) {
        painter.declare(this.data);
      }
    }
    const box = (color, depth) => Shape.Box(Rectangle(0, 0, 4, 4), Fill.Color(color)).withDepth(depth);
    const keyed = (...nodes) => Layer(nodes).withKey('shared');
    const run = start({
      updateModel: obey,
      present: () => keyed(box(RGBA.Green, 1)),
      scenes: [
        Scene({ name: 'a', present: () => keyed(box(RGBA.Red, 2), new Control('a')) }),
        Scene({ name: 'b', present: () => keyed(new Control('b')) }),
      ],
    });
    const declared = [];
    expect(draw(run.step(Do(Push('b'))).step(), { declare: (it) => declared.push(it) }).letter(0, 0)).to.equal('G');
    expect(declared).to.eql(['b']);
  });
});

describe('the clock of a scene', () => {
  it('runs at its timeScale, and is set right by a jump', () => {
    const run = game(logging('a', { timeScale: (log) => (log.length ? 0.5 : 1) }), logging('b'));
    expect(steps(run, 3).state.model.a).to.eql(['FrameTick 0.05 0.05', 'FrameTick 0.075 0.075', 'FrameTick 0.1 0.1']);
    run.step(Do(JumpTo('b'))).step(Do(JumpTo('a')));
    expect(run.step().state.model.a.at(-1)).to.equal('FrameTick 0.275 0.025');
    expect(() => game(logging('c', { timeScale: () => -1 })).step()).to.throw('timeScale of the scene "c" returned -1');
  });

  it('ticks at its tickRate whatever the frame rate, with the rest as a fraction', () => {
    for (const frames of [3, 7, 40]) {
      const present = ({ tickFraction }) => emit([], SendToHost('fraction', tickFraction));
      const run = Object.assign(game(logging('a', { tickRate: 20, present })), { delta: 0.225 / frames });
      expect(steps(run, frames).state.model.a).to.eql([0.05, 0.1, 0.15, 0.2].map((at) => `FrameTick ${at} ${at}`));
      expect(run.commands[0].data).to.be.closeTo(0.5, 1e-9);
    }
    expect(() => logging('a', { tickRate: 0 })).to.throw('tickRate of the scene "a" is 0');
  });

  it('hands each key press to exactly one fixed tick', () => {
    const updateModel = ({ input }, log, { type }) => (type === 'FrameTick' ? [...log, input.pressedKeys.join()] : log);
    const pressed = (tickRate) => game(logging('a', { tickRate, updateModel })).step({ type: 'KeyDown', code: 'K' });
    expect(steps(pressed(10), 3).state.model.a).to.eql(['K', '']);
    expect(pressed(60).state.model.a).to.eql(['K', '', '']);
  });
});

describe('Particles', () => {
  it('age at their timeScale', () => {
    const run = start({
      initialModel: () => 0.5,
      updateModel: obey,
      subSystems: [Particles({ timeScale: (it) => it })],
    });
    const { scene } = steps(run.step(Do(SpawnParticles(ParticleEffect({}), Point.zero))), 4);
    expect([scene.layers[0].nodes].flat(9).find(Boolean).data.time).to.be.closeTo(0.1, 1e-9);
  });
});

describe('Transition', () => {
  const halves = ({ source }) =>
    Graphic(2, 2, Material.Bitmap({ name: 'it', width: 2, height: 2, source })).withScale(50, 25);
  const [old, next] = [picture('RY', 'WM'), picture('GB', 'CC')].map(halves);

  /** A run `count` frames into a change, whose model is reset in the frame that asks for it. */
  const playing = (transition, count, ...events) =>
    steps(
      start({
        initialModel: () => true,
        updateModel: (context, isWhole, event) => obey(context, isWhole && event.type !== 'Do', event),
        scenes: [
          Scene({ name: 'a', present: (_, isWhole) => isWhole && old }),
          Scene({ name: 'b', present: () => next }),
        ],
      })
        .step(...events)
        .step(Do(SceneEvent.Next.withTransition(transition))),
      count,
    );
  const corners = (run, options) => {
    const { letter } = draw(run, options);
    return [letter(1, 1), letter(98, 1), letter(1, 48), letter(98, 48)].join('');
  };

  it('starts from the picture before the change, and ends on the running scene alone', () => {
    for (const transition of [Transition.Fade(), Transition.CrossFade(), Transition.Slide(), Transition.Wipe()]) {
      expect(corners(playing(transition, 0))).to.equal('RYWM');
      expect(corners(playing(transition, 8))).to.equal('GBCC');
      expect(playing(transition, 8).scene.layers).to.have.length(1);
    }
  });

  it('fades, slides and wipes', () => {
    expect(corners(playing(Transition.Fade({ color: RGBA.Blue }), 4))).to.equal('BBBB');
    expectColor(draw(playing(Transition.CrossFade(), 2)).at(1, 1), [191, 64, 0, 255]);
    expect(corners(playing(Transition.Slide('left'), 4))).to.equal('YGMC');
    expect(corners(playing(Transition.Slide('down'), 4))).to.equal('CCRY');
    expect(corners(playing(Transition.Wipe('right'), 4))).to.equal('GYCM');
  });

  it('only dissolves under reduced motion', () => {
    const run = playing(Transition.Slide(), 4, { type: 'ReducedMotionChange', reducedMotion: true });
    expectColor(draw(run).at(1, 1), [128, 128, 0, 255]);
  });

  it("takes one's own, over the clear colour, and leaves a see-through game see-through", () => {
    const shrink = Transition.Custom(0.4, ({ from, progress }) => from.withScale(progress).flipVertical());
    expect(corners(playing(shrink, 4), { clearColor: RGBA.Blue })).to.equal('WBBB');
    expect(corners(playing(shrink, 4), { clearColor: RGBA.Zero })).to.equal('W___');
  });

  it('lets go of the old picture before its assets are unloaded', () => {
    const run = playing(Transition.Slide('left'), 2).step(Do(AssetRequest('unload', 'level', [])));
    expect(corners(run.step())).to.equal('.G.C');
  });

  it('refuses what is not one', () => {
    expect(() => Pop.withTransition(Transition.Fade)).to.throw('as in Transition.Fade()');
    expect(() => Transition.Slide('north')).to.throw('Transition.Slide: the direction is "north"');
    expect(() => Transition.Fade({ duration: -1 })).to.throw('Transition.Fade: the duration is -1');
  });
});

describe('a missing model', () => {
  const toast = (first) =>
    SubSystem({
      name: 'toast',
      initialModel: () => first,
      update: (_, __, { type }) => (type === 'A' ? {} : undefined),
    });

  it('is fine in a subsystem that starts without one', () => {
    expect(start({ subSystems: [toast(undefined)] }).step({ type: 'A' }).state.parts['/toast']).to.equal(undefined);
  });

  it('is otherwise an error that names the scene or subsystem', () => {
    const stepped = (scene) => () =>
      start({ initialModel: () => ({}), scenes: [Scene({ name: 'play', ...scene })] }).step();
    expect(stepped({ updateModel() {} })).to.throw('updateModel of the scene "play" returned nothing for FrameTick');
    expect(stepped({ subSystems: [toast({})] })).to.throw(
      'update of the subsystem "toast" in the scene "play" returned',
    );
    expect(stepped({ subSystems: [toast(), toast()] })).to.throw(
      'two subsystems are named "toast" in the scene "play"',
    );
  });
});

describe('boot', () => {
  it('adds subsystems and chooses the scenes', () => {
    const greeter = (name) => SubSystem({ name, initialModel: () => emit(0, SendToHost(name)), update: () => 0 });
    const run = start({
      boot: () => ({ subSystems: [greeter('booted')], scenes: [Scene({ name: 'chosen' })] }),
      scenes: [Scene({ name: 'listed' })],
      subSystems: [greeter('listed')],
    });
    expect(run.step().commands.map(({ name }) => name)).to.eql(['listed', 'booted']);
    expect(run.state.parts.scene.name).to.equal('chosen');
  });
});
