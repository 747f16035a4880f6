import type { AnyEvent } from '../../core/event.js';
import { Component } from '../component.js';

/** A control whose value the player changes. */
export abstract class ValueControl<in Reference, Value, Data = unknown> extends Component<Reference, Value, Data> {
  /** Emits an event for each new value. The maker from `defineEvent` fits as it is. */
  onChange(onChange: (value: Value) => AnyEvent): this {
    return this.withSettings({ onChange });
  }
}
