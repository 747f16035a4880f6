// Compiles small games against the published types. Nothing here runs.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { checkSamples } from '../../scripts/lib/samples.js';
import { project } from '../cli/helpers.js';

const PRELUDE = `
import { Flag, Lens, Outcome, Scene, SendToHost, Startup, SubSystem, Particles, defineBase, defineEvent, defineGame } from 'game-canvas';
import { Easing, Point, Rectangle, Sequence, Spring, Timeline, Tween } from 'game-canvas';
import type { SceneContext } from 'game-canvas';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Wanted>(proof: Same<Actual, Wanted>): void };
interface Model { score: number }
const initialModel = () => ({ score: 0 });
`;

const SOUND = {
  'a scene with no annotations, from the base of its game': `
    const Scored = defineEvent('Scored', (points: number) => ({ points }));
    const base = defineBase({
      name: 'based',
      flags: { lives: Flag.integer(3) },
      events: [Scored],
      boot: () => ({ bootData: 'data' }),
      setup: () => Startup.Success({ par: 4 }),
      initialModel: ({ startupData }) => ({ score: startupData.par, play: { x: 0 } }),
      initialViewModel: () => true,
    });
    const whole = base.scene({
      name: 'whole',
      timeScale: (model) => model.score,
      subSystems: [Particles({ timeScale: (model: Model) => model.score }), Particles()],
      updateModel({ flags, startupData, bootData, tickFraction }, model, event) {
        typeOf([flags.lives, startupData.par, model.score, tickFraction]).is<number[]>(true);
        typeOf(bootData).is<string>(true);
        return event.type === 'Scored' ? { ...model, score: event.points } : model;
      },
      present: (_context, _model, viewModel) => (typeOf(viewModel).is<boolean>(true), []),
    });
    const part = base.scene({ name: 'part', modelLens: base.lens.field('play'), updateModel: (_, { x }) => ({ x: x + 1 }) });
    defineGame({ ...base, scenes: [whole, part], present: ({ flags }, model) => (typeOf(flags.lives + model.score).is<number>(true), []) });`,
  'scenes and subsystems that boot chooses': `
    const scene = Scene({ name: 'a', updateModel: (_, model: Model) => model });
    const reader = SubSystem({ name: 'b', reference: (model: Model) => model.score, initialModel: () => 0, update: () => 0 });
    defineGame({
      name: 'chosen',
      flags: { demo: Flag.boolean() },
      boot: ({ flags }) => ({ scenes: flags.demo ? [scene] : [], subSystems: [reader], bootData: 1 }),
      initialModel: ({ bootData }) => ({ score: bootData }),
    });`,
  'the values of tweens, springs and sequences': `
    typeOf(Tween.update(Tween.to(Tween.of(0, 1), 2), 1)).is<Tween<number>>(true);
    typeOf(Spring.to(Spring.at(Point.zero), Point(1, 1)).value).is<Point>(true);
    typeOf(Sequence.of(Sequence.step('a', 1), Sequence.step('b', 1)).current).is<'a' | 'b' | undefined>(true);`,
  'the steps of a timeline from its subject': `
    const { animate, parallel, sequence, wait } = Timeline;
    const played = Timeline.on(Rectangle.zero, parallel(
      sequence(wait(1), animate(1, (box, amount) => box.moveBy(0, amount), Easing.quadIn)),
      animate(1, (box, amount) => box.expand(amount)),
    ));
    typeOf(played.at(1)).is<Rectangle>(true);
    Timeline.on(0, animate(1, (count, amount) => count + amount));`,
  'timelines as 0.1.0 typed them': `
    Timeline.wait(1).at(0, 'any subject');
    Timeline.animate(1, (subject, amount) => (subject as number) + amount).at(0, 1);`,
  'a model made from the context, for scenes and subsystems written apart': `
    const scene = Scene({ name: 'a', updateModel: (_: SceneContext<unknown, number>, model: Model) => model });
    const reader = SubSystem({ name: 'b', reference: (model: Model) => model.score, initialModel: () => 0, update: () => 0 });
    defineGame({
      name: 'late',
      setup: ({ dice }) => Startup.Success(dice.roll()),
      initialModel: ({ startupData }) => ({ score: startupData }),
      scenes: [scene],
      subSystems: [reader],
    });`,
  'every part from those before it': `
    const Scored = defineEvent('Scored', (points: number) => ({ points }));
    defineGame({
      name: 'all',
      flags: { level: Flag.oneOf(['easy', 'hard']), lives: Flag.integer(3) },
      events: [Scored],
      boot: ({ flags }) => ({ bootData: flags.lives > 1 }),
      setup: ({ bootData }) => (bootData ? Startup.Success({ par: 4 }) : Startup.Failure('too few lives')),
      initialModel: ({ startupData }) => Outcome.of({ score: startupData.par }, [Scored(0)]),
      initialViewModel: (_context, model) => String(model.score),
      updateModel({ flags }, model, event) {
        typeOf(flags.level).is<'easy' | 'hard'>(true);
        typeOf(model.score).is<number>(true);
        if (event.type === 'Scored') typeOf(event.points).is<number>(true);
        return event.type === 'Click' ? Outcome.of(model).addGlobalEvents(SendToHost('x', event.position.x)) : model;
      },
      present: (_context, _model, viewModel) => (typeOf(viewModel).is<string>(true), []),
    });`,
  'scenes and subsystems written in place, from one annotation or a lens': `
    defineGame({
      name: 'inline',
      initialModel,
      scenes: [
        Scene({ name: 'still', present: () => [] }),
        Scene({
          name: 'whole',
          updateModel: (_context, model: Model) => ({ score: model.score + 1 }),
          present: (_context, model) => (typeOf(model).is<Model>(true), []),
        }),
        Scene({ name: 'part', modelLens: Lens.identity<Model>().field('score'), updateModel: (_, score) => score + 1 }),
      ],
      subSystems: [SubSystem({ name: 'clock', initialModel: () => 0, update: ({ time }, age) => age + time.delta })],
    });`,
};

const game = (parts) => `defineGame({ name: 'wrong', initialModel, ${parts} });`;

const MISTAKES = {
  'a scene from boot that needs another model': [
    game("boot: () => ({ scenes: [Scene({ name: 'a', updateModel: (_, model: { lives: number }) => model })] })"),
    /'lives' is missing/,
  ],
  'an unknown flag in a scene of a base': [
    "defineBase({ name: 'a', flags: { speed: Flag.number() } }).scene({ name: 'b', present: ({ flags }) => flags.sped && [] });",
    /'sped' does not exist/,
  ],
  'an unknown flag': [
    game('flags: { speed: Flag.number() }, updateModel: ({ flags }) => ({ score: flags.sped })'),
    /'sped' does not exist.*Did you mean 'speed'/,
  ],
  'an unknown event': [
    game("updateModel: (_, model, event) => (event.type === 'Tick' ? model : model)"),
    /"Tick"' have no overlap/,
  ],
  'a misspelt part': [game('updateModal: () => 0'), /Did you mean to write 'updateModel'/],
  'a model of another shape': [
    game("updateModel: () => ({ score: 'none' })"),
    /'string' is not assignable to type 'number'/,
  ],
  'an update that may return nothing': [
    game("updateModel(_, model, event) { if (event.type === 'Click') return model; }"),
    /'undefined' is not assignable/,
  ],
  'a scene that needs another model': [
    game("scenes: [Scene({ name: 'a', updateModel: (_, model: { lives: number }) => model })]"),
    /'lives' is missing/,
  ],
  'a scene that needs a missing flag': [
    game("scenes: [Scene({ name: 'a', present: (_: SceneContext<{ speed: number }>) => [] })]"),
    /'speed' is missing/,
  ],
};

describe('the types of a game', () => {
  const sources = { ...SOUND, ...Object.fromEntries(Object.entries(MISTAKES).map(([name, [code]]) => [name, code])) };
  let errors;
  const errorsIn = (name) => errors.filter((error) => error.includes(`${name}.md:`));

  before(() => {
    const pages = Object.entries(sources).map(([name, code]) => [`${name}.md`, `\`\`\`ts${PRELUDE}${code}\n\`\`\`\n`]);
    const folder = project(Object.fromEntries(pages));
    const checked = checkSamples(pages.map(([file]) => join(folder, file)));
    assert.equal(checked.count, pages.length);
    errors = checked.errors;
  });

  for (const name of Object.keys(SOUND)) it(`infer ${name}`, () => assert.deepEqual(errorsIn(name), []));

  for (const [name, [, message]] of Object.entries(MISTAKES)) {
    it(`refuse ${name}, and say why`, () => assert.match(errorsIn(name).join('\n'), message));
  }
});
