/**
 * Breakout
 *
 * Clear four walls of bricks, and catch what falls out of them. Steer with the mouse, a finger or the arrow keys.
 */
import { Bind, Flag, Gamepads, InputMapping, Outcome, Particles, SendToHost, Store, defineGame } from 'game-canvas';
import { ClearParticles, Layer, type Dice } from 'game-canvas';
import { Portal } from 'game-canvas/portal';
import { UIContext } from 'game-canvas/ui';
import { burstOf, soundOf, sounds } from './effects.js';
import { HEIGHT, LEVELS, WIDTH } from './levels.js';
import { PlayAgain, Resume, Start, WatchAd, menus } from './menus.js';
import { Happened, advance, isOver, newPlay, serve, steer, type Play } from './rules.js';
import { NIGHT, PAUSE_BUTTON, drawPlay, drawServe, drawStatus } from './view.js';

const PADDLE_SPEED = 280;

const controls = InputMapping({
  left: ['ArrowLeft', 'KeyA', Bind.button('Left'), Bind.button('LeftStickLeft')],
  right: ['ArrowRight', 'KeyD', Bind.button('Right'), Bind.button('LeftStickRight')],
  serve: ['Space', 'ArrowUp', Bind.button('A')],
  pause: ['Escape', 'KeyP', Bind.button('Start')],
});

interface Model {
  readonly screen: 'playing' | keyof typeof menus;
  /** That of the screen. During play it is neither shown nor updated. */
  readonly menu: (typeof menus)[keyof typeof menus];
  readonly play: Play;
  readonly best: number;
  readonly hasRewardedAds: boolean;
  /** Whether this game has had its one life for an ad. */
  readonly revived: boolean;
}

const show = (model: Model, screen: keyof typeof menus) =>
  Outcome.of<Model>({ ...model, screen, menu: menus[screen] }, [Portal.PlayStopped()]);

const resume = (model: Model) => Outcome.of<Model>({ ...model, screen: 'playing' }, [Portal.PlayStarted()]);

/** What the menus show. */
const scoresOf = ({ play, best, hasRewardedAds, revived }: Model) => ({
  play,
  best,
  canRevive: hasRewardedAds && !revived && play.lives === 0,
});

/** Behind the title the game plays itself, and aims a little off centre to spread its shots. */
function demonstrate(play: Play, seconds: number, dice: Dice) {
  const served = serve(isOver(play) ? newPlay(0, 3) : play, dice);
  const { x, y } = served.balls.reduce((a, b) => (a.position.y > b.position.y ? a : b)).position;
  return advance(steer(served, x + (x - WIDTH / 2) / 12 + (HEIGHT - y) / 20), seconds, 0.8, dice);
}

/** Tells the page of a new score, saves a new best at once, and ends a game that is over. */
function keepScore(model: Model, play: Play) {
  const next = { ...model, play, best: Math.max(model.best, play.score) };
  const outcome = isOver(play) ? show(next, 'over').addGlobalEvents(Portal.Score(play.score)) : Outcome.of(next);
  return outcome.addGlobalEvents(
    ...(play.score > model.play.score ? [SendToHost('score', play.score)] : []),
    ...(next.best > model.best ? [Store.Save('best', next.best)] : []),
  );
}

export default defineGame({
  name: 'breakout',
  flags: {
    level: Flag.integer(1, { min: 1, max: LEVELS.length }),
    lives: Flag.integer(3, { min: 1, max: 99 }),
    speed: Flag.number(1, { min: 0.25, max: 4 }),
  },
  config: {
    width: 2 * WIDTH,
    height: 2 * HEIGHT,
    magnification: 2,
    clearColor: NIGHT,
    captureTouch: true,
    captureKeys: true,
  },
  assets: Object.values(sounds),
  events: [Start, Resume, PlayAgain, WatchAd, Happened],
  plugins: [Gamepads()],
  subSystems: [Particles({ layer: 'court' })],

  initialModel: ({ flags }) =>
    Outcome.of<Model>(
      {
        screen: 'title',
        menu: menus.title,
        play: newPlay(flags.level - 1, flags.lives),
        best: 0,
        hasRewardedAds: false,
        revived: false,
      },
      [Store.Load('best'), Portal.GetInfo(), Portal.Ready()],
    ),

  updateModel(context, model, event) {
    const { flags, input, time, dice } = context;
    const { screen, play } = model;

    switch (event.type) {
      case 'StoreLoaded':
        return typeof event.value === 'number' && event.value > model.best ? { ...model, best: event.value } : model;
      // A portal's store takes no new best until the old one has loaded.
      case 'StoreFailed':
        return Outcome.of(model, event.action === 'save' ? [Store.Load('best')] : []);
      case 'PortalInfo':
        return { ...model, hasRewardedAds: event.hasRewardedAds };
      case 'PlayAgain':
        return Outcome.of(model, [Portal.AdBreak()]);
      case 'Start':
      case 'PortalAdBreakEnded':
        return resume({ ...model, revived: false, play: newPlay(flags.level - 1, flags.lives) }).addGlobalEvents(
          SendToHost('score', 0),
          ClearParticles(),
        );
      case 'WatchAd':
        return Outcome.of(model, [Portal.RewardedAd('extra-life')]);
      case 'PortalRewardedAdEnded':
        return event.earned ? resume({ ...model, revived: true, play: { ...play, lives: 1 } }) : model;
      case 'Resume':
        return resume(model);
      case 'Happened':
        return Outcome.of(model, [
          burstOf(event.what, event.position, event.color),
          ...(screen === 'title' ? [] : [soundOf(event.what, play.streak)]),
        ]);
    }

    if (screen !== 'playing') {
      const isDemonstrating = screen === 'title' && event.type === 'FrameTick' && !context.reducedMotion;
      return model.menu
        .update(UIContext(context, scoresOf(model)), event)
        .combine(isDemonstrating ? demonstrate(play, time.delta, dice) : Outcome.of(play))
        .map(([menu, play]) => ({ ...model, menu, play }));
    }

    const action = controls.actionOf(event, input);
    if (action === 'pause') return show(model, 'paused');
    if (action === 'serve') return { ...model, play: serve(play, dice) };

    switch (event.type) {
      case 'FocusChange':
        return event.focused ? model : show(model, 'paused');
      case 'PortalPauseChange':
        return event.paused ? show(model, 'paused') : model;
      case 'PointerDown':
      case 'PointerMove':
        return { ...model, play: steer(play, event.position.x) };
      // Not a click, so that a finger can drag to aim and lift to serve.
      case 'PointerUp':
        if (event.cancelled) return model;
        return PAUSE_BUTTON.contains(event.position) ? show(model, 'paused') : { ...model, play: serve(play, dice) };
      case 'FrameTick': {
        const x = play.paddleX + controls.axis(input, 'left', 'right') * PADDLE_SPEED * time.delta;
        return advance(steer(play, x), time.delta, flags.speed, dice).flatMap((next) => keepScore(model, next));
      }
      default:
        return model;
    }
  },

  present(context, model) {
    const { screen, play } = model;
    return [
      Layer(drawPlay(play)).withKey('court'),
      drawStatus(play, model.best),
      screen === 'playing'
        ? play.balls.length === 0 && drawServe(play)
        : model.menu.present(UIContext(context, scoresOf(model))),
    ];
  },
});
