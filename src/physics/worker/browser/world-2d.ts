import { adapter2d } from '../../2d/worker-adapter.js';
import { type WorkerWorld as Remote, type WorkerWorldOptions, workerWorld } from '../worker-world.js';
import type { World } from '../../2d/index.js';
import { linkTo } from './link.js';
import script from './program-2d.js?script';

const link = /* @__PURE__ */ linkTo(script, adapter2d);

/** A 2D world that steps in a worker. */
export type WorkerWorld<Tag = string> = Remote<World<Tag>>;

/** Makes a world step off the main thread. Call its `update` on `FrameTick`, and its `receive` on `WorldStepped`. */
export const WorkerWorld = <Tag>(world: World<Tag>, options?: WorkerWorldOptions): WorkerWorld<Tag> =>
  workerWorld(link, world, options);
