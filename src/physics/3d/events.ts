import type { TagMatch } from '../shared/filter.js';
import type { Vector3 } from './vector3.js';

/** One side of a contact. */
export interface Participant<Tag> {
  readonly id: number;
  readonly tag: Tag;
}

/** Two colliders that touch, however many of their shapes do. */
export interface ColliderContact<Tag> {
  readonly kind: 'collision' | 'sensor';
  readonly a: Participant<Tag>;
  readonly b: Participant<Tag>;
}

/** Where and how hard two colliders touch. */
export interface Contact<Tag = unknown> extends ColliderContact<Tag> {
  readonly points: readonly Vector3[];
  /** Points from `a` to `b`. Moving `b` along it by `depth` parts them. */
  readonly normal: Vector3;
  readonly depth: number;
  /** The push on `b` along the normal, over the last step. */
  readonly normalImpulse: number;
}

/** Two colliders began to touch. */
export type ContactBegin3D<Tag = unknown> = Contact<Tag> & { readonly type: 'ContactBegin3D' };
/** Two colliders still touch. Sent for each step in which one is awake, and only when asked for. */
export type ContactOngoing3D<Tag = unknown> = Contact<Tag> & { readonly type: 'ContactOngoing3D' };
/** Two colliders parted, or one was removed. It has no points and no impulse. */
export type ContactEnd3D<Tag = unknown> = Contact<Tag> & { readonly type: 'ContactEnd3D' };

/** What a 3D world reports. */
export type PhysicsEvent<Tag = unknown> = ContactBegin3D<Tag> | ContactOngoing3D<Tag> | ContactEnd3D<Tag>;

declare module '../../core/event.js' {
  interface GlobalEventMap {
    ContactBegin3D: ContactBegin3D;
    ContactOngoing3D: ContactOngoing3D;
    ContactEnd3D: ContactEnd3D;
  }
}

export type ContactPhase = 'begin' | 'ongoing' | 'end';

/** Chooses contacts to report. The event's `a` is the collider that matches `a` here. */
export interface ContactEventFilter<Tag> {
  readonly a?: TagMatch<Tag>;
  readonly b?: TagMatch<Tag>;
  readonly kind?: ColliderContact<Tag>['kind'];
  /** `['begin', 'end']` by default. */
  readonly phases?: readonly ContactPhase[];
}
