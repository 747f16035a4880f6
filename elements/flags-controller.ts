import { flagKey, toFlagTexts, type FlagTexts } from '../src/game/flags/raw-flags.js';
import type { Controller, ControllerHost } from './controller-host.js';

const NOT_A_FLAG =
  /^(aria-.*|on.*|accesskey|auto(capitalize|correct|focus)|class|contenteditable|dir|draggable|enterkeyhint|exportparts|hidden|id|inert|inputmode|is|item(id|prop|ref|scope|type)|lang|nonce|part|popover|role|slot|spellcheck|style|tabindex|title|translate|writingsuggestions)$/;

/** Reads the element's flags, and says when they change. Any name may be a flag, so it observes every attribute. */
export class FlagsController implements Controller {
  /** Those given to `launch`, which win over attributes. */
  overrides: Record<string, unknown> = {};
  readonly #host: ControllerHost;
  readonly #observer: MutationObserver;

  constructor(host: ControllerHost, onChange: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => {
      if (records.some((record) => !NOT_A_FLAG.test(record.attributeName!))) onChange();
    });
    host.addController(this);
  }

  get value(): FlagTexts {
    const given = [...this.#host.attributes]
      .filter(({ name }) => !NOT_A_FLAG.test(name))
      .map(({ name, value }) => [name.replace(/^data-/, ''), value])
      .concat(Object.entries(toFlagTexts(this.overrides)));
    return Object.fromEntries(new Map(given.map((entry) => [flagKey(entry[0]), entry])).values());
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { attributes: true });
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
