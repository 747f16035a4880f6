import type { Asset } from '../../core/asset.js';
import type { GlobalEvent } from '../../core/event.js';
import { bootGame, type BootedGame } from '../../game/boot.js';
import type { AssetRequest } from '../../game/bundles/asset-commands.js';
import type { GameDefinition } from '../../game/definition.js';
import { startGame, stepGame, type Environment, type Frame, type GameState } from '../../game/frame.js';
import { AssetSet, withAssets } from '../../headless/asset-set.js';
import type { LoadAssets } from '../../headless/files.js';
import { badReplay, quoted } from './limits.js';
import type { MeasurementLog } from './measurement-log.js';
import type { Recording } from './recording.js';

/** A place in a playback. It is a value, so keeping one is all that seeking needs. */
export interface Place extends Frame {
  readonly assets: AssetSet;
  /** What the game has asked of the bundle loader, and not yet had. */
  readonly requests: readonly AssetRequest[];
  /** What entered the frame that led here. */
  readonly events: readonly GlobalEvent[];
}

type Start = Pick<Place, 'state' | 'assets' | 'requests'>;

/** Steps a game through a recording. It performs no command. */
export class Playback {
  readonly game: BootedGame;
  readonly recording: Recording;
  readonly #load: LoadAssets;
  readonly #log: MeasurementLog | undefined;
  /** Every asset so far. None leaves, since a seek may need it again. */
  #pool = new AssetSet([]);

  constructor(definition: GameDefinition, recording: Recording, load: LoadAssets, log?: MeasurementLog) {
    const game = bootGame(definition, recording.launch.flags);
    this.game = log?.watch(game) ?? game;
    this.#log = log;
    this.recording = recording;
    this.#load = load;
  }

  /** The place after the first frame. */
  async start(): Promise<Place> {
    await this.#fetch(this.game.assets);
    const assets = this.#pool;
    const state: GameState = startGame(this.game, this.recording.launch, this.#environment(assets, 0));
    return this.next({ state, assets, requests: [] });
  }

  isOver({ state }: Place): boolean {
    return state.frame >= this.recording.frames;
  }

  /** The place one frame on. It is a promise only if that frame brings assets that must first be read. */
  next(from: Start): Place | Promise<Place> {
    const { frame } = from.state;
    const events = this.recording.events(frame);
    let { assets, requests } = from;
    for (const event of events) {
      if (event.type !== 'AssetReport' || event.status === 'progress') continue;
      const request = requests.find(({ name }) => name === event.name);
      if (!request) throw badReplay(`answers for a bundle ${quoted(event.name)} that was not asked for. Reject it.`);
      requests = requests.filter((other) => other !== request);
      if (event.status !== 'done') continue;
      if (request.action === 'unload') {
        assets = assets.remove(request.assets);
      } else if (request.assets.every((asset) => this.#pool.has(asset))) {
        assets = assets.add(request.assets.map((asset) => ({ asset, value: this.#pool.get(asset) })));
      } else {
        return this.#fetch(request.assets).then(() => this.next(from));
      }
    }
    const [before, delta] = [withAssets(from.state, assets), this.recording.delta(frame)];
    const { state, scene, commands } = stepGame(this.game, before, delta, events, this.#environment(assets, frame + 1));
    for (const command of commands)
      if (command.type === 'AssetRequest') requests = [...requests, command as AssetRequest];
    return { state, scene, commands, assets, requests, events };
  }

  async #fetch(assets: readonly Asset[]) {
    const rows = await this.#load(assets);
    this.#pool = this.#pool.add(rows);
  }

  #environment(assets: AssetSet, frames: number): Environment {
    const measure: Environment['measure'] = (key, compute) => {
      const recorded = this.recording.measured(key, frames);
      if (recorded !== undefined) this.#log?.note(key, recorded, frames);
      return recorded ?? compute();
    };
    return { assets, measure };
  }
}
