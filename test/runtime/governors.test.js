// The policies that follow the device, on simulated devices.
import { expect } from '@open-wc/testing';
import { Layer, SceneUpdateFragment } from 'game-canvas';
import { Resolution, densitiesFrom } from '../../src/platform/resolution.js';
import { createTurns } from '../../src/platform/turns.js';
import { owe } from '../../src/runtime/pacer.js';

let now;

beforeEach(() => {
  now = 0;
  performance.now = () => now;
});

afterEach(() => delete performance.now);

/** Lets a frame of so many milliseconds' work pass, on a screen that shows frames only at its own times. */
function screenAt(hertz) {
  const period = 1000 / hertz;
  let due = 0;
  return (work) => {
    due = Math.max(due + work, now + period / 2);
    now = Math.ceil(due / period - 1e-9) * period;
    if (work <= period) due = now;
  };
}

describe('resolution', () => {
  const view = { width: 960, height: 540, magnification: 3, pixelWidth: 1920, pixelHeight: 1080 };

  /** A game whose drawing takes `device.fill` milliseconds at the screen's size. `run` gives each new width. */
  function simulate(device, scene = SceneUpdateFragment.empty) {
    const resolution = new Resolution();
    const pass = screenAt(device.hertz ?? 60);
    let last;
    function run(seconds) {
      const widths = [];
      for (const end = now + 1000 * seconds; now < end;) {
        const { fill, fixed = 0, script = 1, elsewhere = 0, limit = Infinity, isStill = false } = device;
        resolution.watch(now, 1000 / limit);
        const { pixelWidth } = resolution.viewFor(scene, view);
        const isDrawn = !isStill || pixelWidth !== last;
        const drawing = isDrawn ? fixed + fill * (pixelWidth / view.pixelWidth) ** 2 : 0;
        if (isDrawn && resolution.pace) resolution.timed(drawing, script);
        resolution.shown(isDrawn);
        if (pixelWidth !== last) widths.push((last = pixelWidth));
        pass(Math.max(drawing, script + elsewhere));
      }
      return widths;
    }
    return { run, resolution };
  }

  it('steps through whole numbers of buffer pixels to a game pixel, down to one', () => {
    expect([6, 3.4, 1.5, 1, 0.5].map(densitiesFrom)).to.eql([[6, 4, 3, 2, 1], [3.4, 2, 1], [1.5, 1], [1], [0.5]]);
  });

  it('falls at once to the sharpest size that is in time, and stays there', () => {
    expect(simulate({ fill: 80 }).run(60)).to.eql([1920, 640]);
  });

  it('never falls below the pixels of the game, nor those of a finer layer', () => {
    expect(simulate({ fill: 900 }).run(30)).to.eql([1920, 320]);
    const withHud = SceneUpdateFragment(Layer(), Layer().withMagnification(1));
    expect(simulate({ fill: 900 }, withHud).run(30)).to.eql([1920, 960]);
  });

  const blameless = {
    'a fast device': { fill: 12 },
    'a 30 Hz screen': { fill: 22, hertz: 30 },
    'a frame-rate limit': { fill: 25, limit: 30 },
    'a slow script': { fill: 30, script: 50 },
    "the page's own slow script": { fill: 12, elsewhere: 50 },
  };
  for (const [name, device] of Object.entries(blameless)) {
    it(`stays the screen's for ${name}`, () => expect(simulate(device).run(60)).to.eql([1920]));
  }

  it('goes back when fewer pixels do not help, and tries ever more seldom', () => {
    const { run } = simulate({ fill: 0, fixed: 60 });
    expect(run(5)).to.eql([1920, 640, 1920]);
    run(120);
    expect(run(60).length).to.be.at.most(2);
  });

  it('rises step by step once drawing is cheap', () => {
    const device = { fill: 80 };
    const { run } = simulate(device);
    run(5);
    device.fill = 5;
    expect(run(20)).to.eql([960, 1280, 1920]);
  });

  it('makes a still picture sharp, and falls straight back when it moves', () => {
    const device = { fill: 80 };
    const { run } = simulate(device);
    run(5);
    device.isStill = true;
    expect(run(10)).to.eql([1920]);
    device.isStill = false;
    expect(run(0.5)).to.eql([640]);
  });

  it('takes no notice of frames that a page drives by hand', () => {
    performance.now = () => 0;
    expect(simulate({ fill: 80 }).run(10)).to.eql([1920]);
  });
});

describe('turns', () => {
  /** Runs a page, and gives the frames a second of the page and of each game. The first game is favoured. */
  function simulate(device) {
    const hasTurn = createTurns();
    const pass = screenAt(device.hertz ?? 60);
    return (seconds) => {
      const counts = Array(device.games).fill(0);
      let frames = 0;
      for (const end = now + 1000 * seconds; now < end; frames++) {
        const running = [...counts.keys()].filter((game) => hasTurn(now, () => game === 0));
        for (const game of running) counts[game]++;
        pass(running.length * device.cost + (device.elsewhere ?? 0));
      }
      return { page: frames / seconds, games: counts.map((count) => count / seconds) };
    };
  }

  it('bring a crowded page back to its frame rate, with every frame for the favoured game and a share for each', () => {
    const run = simulate({ games: 100, cost: 0.55 });
    run(20);
    const { page, games } = run(40);
    expect(page).to.be.above(58);
    expect(games[0]).to.equal(page);
    for (const rate of games.slice(1)) expect(rate).to.be.within(14.5, 16);
  });

  it('are kept while more and more games launch', () => {
    const device = { games: 0, cost: 0.55 };
    const run = simulate(device);
    while ((device.games += 2) < 100) run(0.06);
    run(1);
    expect(run(2).page).to.be.above(55);
  });

  it('end on a 30 Hz screen, even if they began as games launched', () => {
    const device = { games: 0, cost: 0.1, hertz: 30 };
    const run = simulate(device);
    while (++device.games < 20) run(0.1);
    run(30);
    const { page, games } = run(60);
    expect(Math.min(...games) / page).to.be.above(0.95);
  });

  it('end when the page has room again', () => {
    const device = { games: 100, cost: 0.55 };
    const run = simulate(device);
    run(2);
    device.cost = 0.1;
    run(15);
    expect(Math.min(...run(1).games)).to.be.at.least(60);
  });

  it('are not taken by a game that is alone', () => {
    const hasTurn = createTurns();
    for (; now < 9000; now += 90) expect(hasTurn(now, () => false)).to.equal(true);
  });

  for (const [name, device] of Object.entries({ 'a 30 Hz screen': { hertz: 30 }, 'a slow page': { elsewhere: 50 } })) {
    it(`are given up on ${name}, where they do not help`, () => {
      const { page, games } = simulate({ games: 5, cost: 0.1, ...device })(120);
      expect(Math.min(...games) / page).to.be.above(0.97);
    });
  }

  it('lose no time, and give no step longer than a frame may be', () => {
    const steps = [];
    for (const delta of [0.0167, 0.0333, 0.05, 0.1, 0.0167]) owe(steps, delta);
    expect(steps).to.eql([0.1, 0.1, 0.0167]);
  });
});
