import { expect } from '@open-wc/testing';
import { Flag, Lens, RGBA, Scene, SceneEvent, SendToHost, Startup, SubSystem } from 'game-canvas';
import { stepGame } from '../../src/game/frame.js';
import { Do, emit, environment, logged, obey, start } from './run.js';

describe('a frame', () => {
  it('delivers events in order with FrameTick last, and emitted ones a frame later', () => {
    const updateModel = (context, log, event) => obey(context, logged(context, log, event), event);
    const run = start({ initialModel: () => [], updateModel });
    expect(run.step(Do({ type: 'Echo' }), { type: 'B' }).state.model).to.eql(['Do', 'B', 'FrameTick']);
    expect(run.step({ type: 'C' }).state.model.slice(3)).to.eql(['Echo', 'C', 'FrameTick']);
  });

  it('hands commands out, from start-up too, and never back to the game', () => {
    const run = start({
      boot: () => emit({}, SendToHost('boot'), { type: 'Booted' }),
      initialModel: () => [],
      updateModel: logged,
      present: () => emit([], SendToHost('present')),
    });
    expect(run.step().commands.map(({ name }) => name)).to.eql(['boot', 'present']);
    expect(run.step().state.model).to.eql(['Booted', 'FrameTick', 'FrameTick']);
  });

  it('gives the same result, dice and all, when an old state is stepped again', () => {
    const run = start({ initialModel: () => 0, updateModel: ({ dice }) => dice.rollFloat() });
    const { state } = run.step();
    const second = run.step().state.model;
    expect(second).not.to.equal(state.model);
    expect(stepGame(run.game, state, 0.05, [], environment).state.model).to.equal(second);
  });

  it('passes flags to boot, boot data to setup and start-up data to the game', () => {
    const run = start(
      {
        flags: { size: Flag.integer(1) },
        config: { width: 5, height: 6 },
        boot: ({ flags }) => ({ config: { width: flags.size }, bootData: flags.size + 1 }),
        setup: ({ bootData }) => Startup.Success(bootData * 2),
        initialModel: ({ startupData }) => startupData,
      },
      { size: '20' },
    );
    expect([run.game.config.width, run.game.config.height, run.state.model]).to.eql([20, 6, 42]);
  });

  it('runs setup again when assets change, and keeps the model', () => {
    let runs = 0;
    const run = start({ setup: () => Startup.Success(++runs), initialModel: ({ startupData }) => startupData });
    const { state } = run.step({ type: 'AssetsChanged' });
    expect([state.context.startupData, state.model]).to.eql([2, 1]);
  });

  it('shows the view model and subsystems the finished model', () => {
    const watcher = SubSystem({
      name: 'watcher',
      eventFilter: ({ type }) => type === 'A',
      reference: (model) => model * 10,
      initialModel: () => [],
      update: ({ reference }, seen) => emit([...seen, reference], SendToHost('seen', [...seen, reference])),
    });
    const run = start({
      initialModel: () => 0,
      updateModel: (_, count) => count + 1,
      initialViewModel: (_, model) => [model],
      updateViewModel: (_, model, seen) => [...seen, model],
      subSystems: [watcher],
    });
    expect(run.step({ type: 'A' }).state.viewModel).to.eql([0, 2, 2]);
    expect(run.step({ type: 'A' }).commands.map(({ data }) => data)).to.eql([[20, 40]]);
    expect(() => start({ subSystems: [watcher, watcher] })).to.throw('two subsystems are named "watcher"');
  });
});

describe('scenes', () => {
  const named = (...names) => names.map((name) => Scene({ name }));

  it('stop or wrap at the ends, and announce only a real change', () => {
    const run = start({ scenes: named('a', 'b', 'c'), updateModel: obey });
    const { Next, Previous, LoopNext, LoopPrevious, First, Last, JumpTo } = SceneEvent;
    const orders = [
      Previous,
      Next,
      Next,
      Next,
      LoopNext,
      LoopPrevious,
      First,
      Last,
      JumpTo('b'),
      JumpTo('b'),
      Previous,
    ];
    const changes = orders.map((order) =>
      run
        .step(Do(order))
        .commands.map(({ from, to }) => from + to)
        .join(),
    );
    expect(changes).to.eql(['', 'ab', 'bc', '', 'ca', 'ac', 'ca', 'ac', 'cb', '', 'ba']);
  });

  it('work on their own part of the model, with their own time, beside the global functions', () => {
    const scene = (name, more) =>
      Scene({
        name,
        modelLens: Lens.field(name),
        viewModelLens: Lens.field(name),
        updateModel: ({ sceneTime }, log, { type }) => [...log, `${type} ${sceneTime.toFixed(2)}`],
        updateViewModel: (_, log) => log.length,
        ...more,
      });
    const run = start({
      initialModel: () => ({ a: [], b: [], events: 0 }),
      initialViewModel: () => ({}),
      updateModel: (context, model, event) => obey(context, { ...model, events: model.events + 1 }, event),
      scenes: [scene('b'), scene('a', { eventFilters: { model: ({ type }) => type !== 'Do' } })],
      initialScene: 'a',
    });
    const { model, viewModel } = run.step().step(Do(SceneEvent.First)).step().state;
    expect(model).to.eql({
      a: ['FrameTick 0.05', 'FrameTick 0.10'],
      b: ['SceneChange 0.05', 'FrameTick 0.05'],
      events: 5,
    });
    expect(viewModel).to.eql({ a: 2, b: 2 });
  });

  it('run their subsystems only while they run, and keep their models', () => {
    const counter = SubSystem({
      name: 'counter',
      eventFilter: ({ type }) => type === 'FrameTick',
      initialModel: () => 0,
      update: (_, count) => emit(count + 1, SendToHost('count', count + 1)),
    });
    const run = start({ updateModel: obey, scenes: [Scene({ name: 'a', subSystems: [counter] }), ...named('b')] });
    const counts = [1, 2, 3].map(() => run.step(Do(SceneEvent.LoopNext)).commands.find(({ name }) => name)?.data);
    expect(counts).to.eql([1, undefined, 2]);
  });

  it('refuse an unknown or duplicate name, and list the names', () => {
    const scenes = named('a', 'b');
    expect(() => start({ scenes, initialScene: 'z' })).to.throw('no scene is named "z". The scenes are: a, b.');
    expect(() => start({ scenes, updateModel: obey }).step(Do(SceneEvent.JumpTo('y')))).to.throw('named "y"');
    expect(() => start({ scenes: named('a', 'a') })).to.throw('two scenes are named "a". The scenes are: a, a.');
  });
});

describe('Lens', () => {
  const world = { level: { rooms: [1, 2] }, other: {} };
  const room = Lens.field('level').andThen(Lens.field('rooms')).field(1);

  it('reads and replaces a deep part, and shares the rest', () => {
    const changed = room.modify(world, (n) => n + 5);
    expect([room.get(world), changed.level.rooms]).to.eql([2, [1, 7]]);
    expect(changed.other).to.equal(world.other);
  });

  it('gives the same object back when nothing changes', () => {
    expect(room.set(world, 2)).to.equal(world);
  });
});

describe('Flag', () => {
  it('reads numbers strictly', () => {
    const texts = [' 3 ', '-1.5', '1e3', '640px', '', 'px', '1,5', '3 lives', 'Infinity', 'NaN'];
    expect(texts.map(Flag.number().parse)).to.eql([3, -1.5, 1000, 640, ...Array(6).fill(undefined)]);
    expect(['2', '2.5', '9'].map(Flag.integer(1, { max: 5 }).parse)).to.eql([2, undefined, undefined]);
  });

  it('reads colours as CSS writes them', () => {
    const { parse } = Flag.color();
    expect([JSON.stringify(RGBA(0.1, 0.2, 0.3, 0.4)), '{"r":1}'].map(parse)).to.eql([
      RGBA(0.1, 0.2, 0.3, 0.4),
      undefined,
    ]);
    for (const text of ['#f00', 'FF0000', ' Red ', 'rgb(255, 0, 0)', 'rgb(100% 0 0 / 1)'])
      expect(parse(text)).to.eql(RGBA.Red);
    expect(parse('rgba(0,0,255,.5)')).to.eql(RGBA(0, 0, 1, 0.5));
    for (const text of ['', '#ff000', 'rgb(300,0,0)', 'rgb(1,2)', 'constructor'])
      expect(parse(text)).to.equal(undefined);
  });

  it('checks JSON', () => {
    expect(['[1]', '{}', '[1'].map(Flag.json([], Array.isArray).parse)).to.eql([[1], undefined, undefined]);
  });
});
