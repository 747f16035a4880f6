import type { ErrorCode } from '../../core/error.js';
import type { GlobalEventMap } from '../../core/event.js';

interface BundleEvent<Type extends string> {
  readonly type: Type;
  readonly name: string;
}

declare module '../../core/event.js' {
  interface GlobalEventMap {
    /** The request to the loader that `Bundle.Load` and `Bundle.Unload` return. */
    BundleWanted: BundleEvent<'BundleWanted'> & { readonly wanted: boolean };
    /** Counts assets. It starts again from 0 with each attempt. */
    BundleProgress: BundleEvent<'BundleProgress'> & { readonly loaded: number; readonly total: number };
    /** Its assets are in `context.assets`, and `setup` has run again. */
    BundleLoaded: BundleEvent<'BundleLoaded'>;
    /** Every attempt failed, and none of its assets were added. `Bundle.Load` tries again. */
    BundleFailed: BundleEvent<'BundleFailed'> & { readonly code: ErrorCode; readonly message: string };
    BundleUnloaded: BundleEvent<'BundleUnloaded'>;
  }
}

/** The events that direct a `BundleLoader`. */
export const Bundle = {
  /** Loads a bundle, or tries a failed one again. One that is already loaded is answered at once. */
  Load: (name: string): GlobalEventMap['BundleWanted'] => ({ type: 'BundleWanted', name, wanted: true }),
  /** Frees those of its assets that nothing else lists. Stop presenting them in the frame that emits this. */
  Unload: (name: string): GlobalEventMap['BundleWanted'] => ({ type: 'BundleWanted', name, wanted: false }),
};
