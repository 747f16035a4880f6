import type { Point, Vector2 } from '../../math/vector2.js';
import type { TagMatch } from '../shared/filter.js';
import type { Surface } from '../shared/material.js';
import type { JointState } from './joint.js';

/** How two shapes meet. A sensor outranks a fluid, and a fluid a collision. */
export type InteractionKind = 'collision' | 'sensor' | 'fluid';

/** One side of a contact. */
export interface Participant<Tag> {
  readonly id: number;
  readonly tag: Tag;
  /** Which of the collider's shapes touched. */
  readonly shape: number;
  /** The group bits of that shape. */
  readonly group: number;
  /** The collider's `data`, if it has any. */
  readonly data?: unknown;
}

/** Where two colliders meet. */
export interface Touch<Tag> {
  readonly a: Participant<Tag>;
  readonly b: Participant<Tag>;
  readonly points: readonly Point[];
  /** Points from `a` to `b`. Moving `b` along it by `depth` parts them. */
  readonly normal: Vector2;
  readonly depth: number;
}

/** Two colliders that touch, however many of their shapes do. Impulses are those on `b` over the last step. */
export interface Contact<Tag = unknown> extends Touch<Tag> {
  readonly kind: InteractionKind;
  /** Along the normal. */
  readonly normalImpulse: number;
  /** The share of `normalImpulse` at each point. */
  readonly pointImpulses: readonly number[];
  /** Friction, along the normal turned a quarter clockwise. */
  readonly tangentImpulse: number;
  readonly rollingImpulse: number;
}

/** Two colliders began to touch. */
export type ContactBegin<Tag = unknown> = Contact<Tag> & { readonly type: 'ContactBegin' };
/** Two colliders still touch. Sent for each step, and only when asked for. */
export type ContactOngoing<Tag = unknown> = Contact<Tag> & { readonly type: 'ContactOngoing' };
/** Two colliders parted, or one was removed. It has no points and no impulses. */
export type ContactEnd<Tag = unknown> = Contact<Tag> & { readonly type: 'ContactEnd' };

/** A joint passed its `breakForce` or `breakError`. */
export interface JointBreak<Tag = unknown> {
  readonly type: 'JointBreak';
  readonly joint: JointState<Tag>;
}

/** Any event from `world.update`. */
export type PhysicsEvent<Tag = unknown> = ContactBegin<Tag> | ContactOngoing<Tag> | ContactEnd<Tag> | JointBreak<Tag>;

declare module '../../core/event.js' {
  interface GlobalEventMap {
    ContactBegin: ContactBegin;
    ContactOngoing: ContactOngoing;
    ContactEnd: ContactEnd;
    JointBreak: JointBreak;
  }
}

export type ContactPhase = 'begin' | 'ongoing' | 'end';

/** Chooses contacts to report. The event's `a` is the collider that matches `a` here. */
export interface ContactEventFilter<Tag> {
  readonly a?: TagMatch<Tag>;
  readonly b?: TagMatch<Tag>;
  readonly kind?: InteractionKind;
  /** `['begin', 'end']` by default. */
  readonly phases?: readonly ContactPhase[];
  /** Keeps sending `ContactOngoing` while both colliders sleep. */
  readonly whileAsleep?: boolean;
}

/** How a contact will be solved. */
export interface ContactSurface extends Surface {
  /** The speed at which `b` is carried along the normal turned a quarter clockwise. */
  readonly surfaceSpeed: number;
}

/**
 * Called in each step for every two solid shapes that touch or are about to. Return `false` to let them pass for this
 * step, some changes, or nothing. It must be pure.
 */
export type PreSolve<Tag> = (
  contact: Touch<Tag> & ContactSurface,
) => Partial<ContactSurface> | boolean | undefined | void;
