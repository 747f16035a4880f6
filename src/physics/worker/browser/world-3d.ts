import { adapter3d } from '../../3d/worker-adapter.js';
import { type WorkerWorld as Remote, type WorkerWorldOptions, workerWorld } from '../worker-world.js';
import type { World } from '../../3d/index.js';
import { linkTo } from './link.js';
import script from './program-3d.js?script';

const link = /* @__PURE__ */ linkTo(script, adapter3d);

/** A 3D world that steps in a worker. */
export type WorkerWorld3D<Tag = string> = Remote<World<Tag>>;

/** Makes a 3D world step off the main thread. Call its `update` on `FrameTick`, and its `receive` on `WorldStepped`. */
export const WorkerWorld3D = <Tag>(world: World<Tag>, options?: WorkerWorldOptions): WorkerWorld3D<Tag> =>
  workerWorld(link, world, options);
