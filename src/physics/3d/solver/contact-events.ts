// Compares the pairs that touch with those that did, and makes the events.
import { matchesTag, pairKey, reportsOngoing } from '../../shared/filter.js';
import type { ColliderContact, ContactEventFilter, ContactPhase, PhysicsEvent } from '../events.js';
import { ANCHOR_A, COUNT, GAP, MOTION_SIZE, POINT_SIZE, POINTS, POSITION, type StepState } from '../state.js';
import { SLOP } from '../tuning.js';
import { readVector, Vector3 } from '../vector3.js';
import { leverOf } from './contact-rows.js';
import type { Crossing } from './continuous.js';
import { ROW_SIZE, TOTAL } from './rows.js';
import { normalOf } from './touches.js';
import { BODY_A, BODY_B, FIRST_ROW, RECORD, TOUCH_SIZE, type Workspace } from './workspace.js';

const NOTHING = { points: [], normal: Vector3.zero, depth: 0, normalImpulse: 0 };

const fits = <Tag>(filter: ContactEventFilter<Tag>, kind: ColliderContact<Tag>['kind'], a: Tag, b: Tag) =>
  (filter.kind ?? kind) === kind && matchesTag(filter.a, a) && matchesTag(filter.b, b);

/** A meeting in the order of the first filter to choose it, if one does. Without a phase, any phase will do. */
function chosen<Tag>(filters: readonly ContactEventFilter<Tag>[], meeting: ColliderContact<Tag>, phase?: ContactPhase) {
  const { kind, a, b } = meeting;
  for (const filter of filters) {
    if (phase && !(filter.phases?.includes(phase) ?? phase !== 'ongoing')) continue;
    if (fits(filter, kind, a.tag, b.tag)) return meeting;
    if (fits(filter, kind, b.tag, a.tag)) return { kind, a: b, b: a };
  }
  return undefined;
}

const impulseAt = ({ touches, rows }: Workspace, touch: number, point: number) =>
  touches[touch + FIRST_ROW] < 0 ? 0 : rows[touches[touch + FIRST_ROW] + point * ROW_SIZE + TOTAL];

const gapAt = ({ touches, records }: Workspace, touch: number, point: number) =>
  records[touches[touch + RECORD] + POINTS + point * POINT_SIZE + GAP];

/** A point touches if it is within `reach`, or if it was hit during the step. */
const pointTouches = (work: Workspace, touch: number, point: number, reach: number) =>
  gapAt(work, touch, point) < reach || impulseAt(work, touch, point) > 0;

/** Adds a touch's points to an event. The normal is that of the deepest. */
function addPoints<Tag>(work: Workspace, touch: number, reach: number, event: PhysicsEvent<Tag>): PhysicsEvent<Tag> {
  const { touches, records, motion, state } = work;
  const body = touches[touch + BODY_A];
  const points = [...event.points];
  let { normal, depth, normalImpulse } = event;
  for (let i = 0; i < records[touches[touch + RECORD] + COUNT]; i++) {
    if (!pointTouches(work, touch, i, reach)) continue;
    if (points.length === 0 || -gapAt(work, touch, i) > depth) {
      depth = Math.max(0, -gapAt(work, touch, i));
      normal = normalOf(work, touch).scaleBy(state.ids[body] === event.a.id ? 1 : -1);
    }
    const lever = leverOf(work, body, touches[touch + RECORD] + POINTS + i * POINT_SIZE + ANCHOR_A);
    points.push(lever.add(readVector(motion, body * MOTION_SIZE + POSITION)));
    normalImpulse += impulseAt(work, touch, i);
  }
  return { type: event.type, kind: event.kind, a: event.a, b: event.b, points, normal, depth, normalImpulse };
}

/** The meeting of two bodies, if a filter chooses it. `before` is kept while its tags are still theirs. */
function contactBetween<Tag>(
  { ids, blueprints, eventFilters }: StepState<Tag>,
  kind: ColliderContact<Tag>['kind'],
  first: number,
  second: number,
  before?: ColliderContact<Tag>,
): ColliderContact<Tag> | undefined {
  const a = before?.a.id === ids[second] ? second : before ? first : Math.min(first, second);
  const b = first + second - a;
  if (before && before.a.tag === blueprints[a].tag && before.b.tag === blueprints[b].tag) return before;
  const named = (body: number) => ({ id: ids[body], tag: blueprints[body].tag });
  return chosen(eventFilters, { kind, a: named(a), b: named(b) });
}

/** Adds this step's events, and gives the pairs that now touch. */
export function reportContacts<Tag>(
  work: Workspace,
  state: StepState<Tag>,
  crossings: readonly Crossing[],
  events: PhysicsEvent<Tag>[],
): StepState<Tag>['meetings'] {
  const { touches, records } = work;
  const { ids, blueprints, eventFilters, settings } = state;
  const meetings = new Map<number, ColliderContact<Tag>>();
  const reported = new Map<number, PhysicsEvent<Tag>>();
  const anyOngoing = reportsOngoing(eventFilters);

  for (let touch = 0; touch < touches.length && eventFilters.length > 0; touch += TOUCH_SIZE) {
    const a = touches[touch + BODY_A];
    const b = touches[touch + BODY_B];
    const sensed = blueprints[a].settings.sensor || blueprints[b].settings.sensor;
    const reach = sensed ? 0 : SLOP * settings.unitsPerMetre;
    let touching = false;
    for (let i = 0; i < records[touches[touch + RECORD] + COUNT]; i++) touching ||= pointTouches(work, touch, i, reach);
    if (!touching) continue;

    const key = pairKey(ids[a], ids[b]);
    const kind = sensed ? 'sensor' : 'collision';
    const known = state.meetings.get(key);
    // A body that becomes a sensor, or stops being one, ends one contact and begins another.
    const before = known?.kind === kind ? known : undefined;
    const meeting = contactBetween(state, kind, a, b, before);
    if (!meeting) continue;
    meetings.set(key, meeting);
    if (before && !(anyOngoing && (sensed || touches[touch + FIRST_ROW] >= 0))) continue;
    const names = chosen(eventFilters, meeting, before ? 'ongoing' : 'begin');
    if (!names) continue;
    const event = reported.get(key) ?? { type: before ? 'ContactOngoing3D' : 'ContactBegin3D', ...names, ...NOTHING };
    reported.set(key, addPoints(work, touch, reach, event));
  }

  for (const { sensor, body, point, normal } of crossings) {
    const key = pairKey(ids[sensor], ids[body]);
    const before = state.meetings.get(key);
    const meeting =
      !meetings.has(key) &&
      contactBetween(state, 'sensor', sensor, body, before?.kind === 'sensor' ? before : undefined);
    if (!meeting) continue;
    meetings.set(key, meeting);
    const names = before?.kind !== 'sensor' && chosen(eventFilters, meeting, 'begin');
    if (!names) continue;
    const way = normal.scaleBy(names.a.id === ids[sensor] ? 1 : -1);
    reported.set(key, { type: 'ContactBegin3D', ...names, ...NOTHING, points: [point], normal: way });
  }

  const ended: number[] = [];
  state.meetings.forEach(({ kind }, key) => meetings.get(key)?.kind !== kind && ended.push(key));
  // In order of their keys, since a map that has been to a worker and back is in another order.
  for (const meeting of ended.sort((a, b) => a - b).map((key) => state.meetings.get(key)!)) {
    const names = chosen(eventFilters, meeting, 'end');
    if (names) events.push({ type: 'ContactEnd3D', ...names, ...NOTHING });
  }
  for (const event of reported.values()) events.push(event);
  return meetings;
}
