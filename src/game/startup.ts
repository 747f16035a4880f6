/** What `setup` returns: data for the game, or the reasons why it cannot run. */
export type Startup<Data> =
  { readonly ok: true; readonly data: Data } | { readonly ok: false; readonly messages: readonly string[] };

export const Startup = {
  /** `data` becomes `context.startupData`. */
  Success: <Data = undefined>(data?: Data): Startup<Data> => ({ ok: true, data: data as Data }),
  /** Stops the game with a `startup-failed` error that shows every message. */
  Failure: (...messages: string[]): Startup<never> => ({ ok: false, messages }),
};
