import type { GameState } from '../../game/frame.js';
import { detach } from '../../platform/detach.js';
import { inspect } from './inspect.js';
import { FRAMES_KEPT, type FrameTiming, type Meter, type SeenEvent } from './meter.js';
import { element, panel } from './panel.js';

const STYLE = `
  :host { position: absolute; top: 0; right: 0; z-index: 9; max-width: 100%; max-height: 100%; overflow: auto; }
  details { padding: 4px 8px; background: #10131fe6; color: #edf0fb; font: 11px/1.45 ui-monospace, monospace; }
  details[open] { width: 300px; padding-bottom: 8px; }
  summary, button { cursor: pointer; }
  button { margin: 4px 4px 4px 0; padding: 3px 10px; border: 1px solid #4a5380; background: none; color: inherit; font: inherit; }
  canvas { display: block; width: 100%; height: 40px; margin: 4px 0; background: #0006; image-rendering: pixelated; }
  b { display: block; margin-top: 6px; color: #fcd34d; }
  pre { margin: 0; font: inherit; overflow: hidden; text-overflow: ellipsis; }`;

/** The top of the graph, which is two frames at 60 Hz. */
const GRAPH_MS = 1000 / 30;
const GRAPH_HEIGHT = 40;
const BARS = { interval: '#39406b', draw: '#8ec5ff', update: '#6ee7b7' };

const CHOICES = new WeakMap<HTMLElement, boolean>();

/** The panel over a game. */
export class Overlay {
  readonly #headline = element('summary', { textContent: 'debug' });
  readonly #graph = element('canvas', { width: FRAMES_KEPT, height: GRAPH_HEIGHT });
  readonly #toggle = element('button', { id: 'toggle', textContent: 'Pause' });
  readonly #times = element('pre', { id: 'times' });
  readonly #events = element('pre', { id: 'events' });
  readonly #model = element('pre', { id: 'model' });
  readonly #details: HTMLDetailsElement;
  readonly #panel: HTMLElement;
  readonly #stage: HTMLElement;

  constructor(stage: HTMLElement, open: boolean, actions: { toggle(): void; step(): void }) {
    const heading = (textContent: string) => element('b', { textContent });
    this.#stage = stage;
    this.#toggle.onclick = actions.toggle;
    this.#details = element('details', { open: CHOICES.get(stage) ?? open });
    this.#details.append(
      ...[this.#headline, this.#toggle, element('button', { id: 'step', textContent: 'Step', onclick: actions.step })],
      ...[this.#graph, this.#times, heading('Events'), this.#events, heading('Model'), this.#model],
    );
    // A click leaves the keyboard with the game.
    this.#details.onmousedown = (event) => event.preventDefault();
    stage.append((this.#panel = panel('debug', STYLE, this.#details)));
  }

  show({ timings, events, drawCalls }: Meter, state: GameState, isPaused: boolean): void {
    const intervals = timings.flatMap(({ interval }) => interval ?? []);
    const rate = intervals.length > 0 ? Math.round(1000 / mean(intervals)) : '–';
    this.#headline.textContent = isPaused ? 'paused' : `${rate} fps`;
    if (!this.#details.open) return;

    this.#toggle.textContent = isPaused ? 'Resume' : 'Pause';
    this.#times.textContent = [
      `frame ${state.frame}, at ${state.context.time.running.toFixed(2)} s`,
      summarise('interval', intervals),
      summarise(
        'update',
        timings.map(({ update }) => update),
      ),
      summarise(
        'draw',
        timings.map(({ draw }) => draw),
      ),
      `draw calls ${drawCalls}`,
    ].join('\n');
    this.#events.textContent = events.map(describe).join('\n') || 'none but FrameTick';
    this.#model.textContent = inspect(state.model);
    this.#plot(timings);
  }

  /** The next run on this stage starts folded or unfolded as this one was left. */
  dispose(): void {
    CHOICES.set(this.#stage, this.#details.open);
    detach(this.#panel);
  }

  #plot(timings: readonly FrameTiming[]) {
    const pen = this.#graph.getContext('2d')!;
    pen.clearRect(0, 0, FRAMES_KEPT, GRAPH_HEIGHT);
    for (let x = 0; x < timings.length; x++) {
      const { interval = 0, update, draw } = timings[x];
      for (const [part, ms] of [
        ['interval', interval],
        ['draw', update + draw],
        ['update', update],
      ] as const) {
        pen.fillStyle = BARS[part];
        pen.fillRect(x, GRAPH_HEIGHT, 1, (-GRAPH_HEIGHT * ms) / GRAPH_MS);
      }
    }
  }
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

const summarise = (name: string, times: number[]) =>
  `${name.padEnd(8)} ${mean(times).toFixed(1).padStart(5)} ms, worst ${Math.max(0, ...times).toFixed(1)}`;

const describe = ({ frame, count, event: { type, ...data } }: SeenEvent) =>
  `${frame} ${type}${count > 1 ? ` ×${count}` : ''} ${inspect(data, Infinity)}`;
