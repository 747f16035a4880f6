// Keys and gamepads: a cursor moves over the cards.
import { Bind, InputMapping, Outcome, clamp, wrap, type Context, type GlobalEvent } from 'game-canvas';
import { isPlaying, makeMove, moveOnto, pileName, refuse, showHint, tap, undo } from './actions.js';
import { nameOf } from './cards.js';
import { layoutOf } from './layout.js';
import type { Model } from './model.js';
import { tableOf } from './round.js';
import { COLUMNS, DRAW, FOUNDATIONS, STOCK, WASTE, canLift, cardAt, isColumn, isLegal, topOf } from './rules.js';
import type { Spot, Table } from './rules.js';

const controls = InputMapping({
  left: ['ArrowLeft', Bind.button('Left')],
  right: ['ArrowRight', Bind.button('Right')],
  up: ['ArrowUp', Bind.button('Up')],
  down: ['ArrowDown', Bind.button('Down')],
  play: ['Enter', 'NumpadEnter', Bind.button('A')],
  lift: ['Space', Bind.button('X')],
  cancel: ['Escape', Bind.button('B')],
  draw: [Bind.button('RB')],
  undo: ['Backspace', Bind.button('LB')],
  hint: [Bind.button('Y')],
  menu: [Bind.button('Start')],
});

/** These go by the letter on the key, wherever the player's layout puts it. */
const LETTERS = { d: 'draw', u: 'undo', z: 'undo', h: 'hint', m: 'menu' } as const;

function actionOf({ input }: Context, event: GlobalEvent) {
  const letter = event.type === 'KeyDown' ? LETTERS[event.key.toLowerCase() as keyof typeof LETTERS] : undefined;
  return letter ?? controls.actionOf(event, input);
}

/** Left and right go through every pile as the screen shows them. Up and down go along a run, and then to the next pile. */
function step(context: Context, table: Table, { pile, index }: Spot, across: number, down: number): Spot {
  const { homes, isWide } = layoutOf(context);
  const order = isWide ? [STOCK, WASTE, ...COLUMNS, ...FOUNDATIONS] : [...FOUNDATIONS, WASTE, STOCK, ...COLUMNS];
  if (across) return topOf(table, order[wrap(order.indexOf(pile) + across, order.length)]);
  const last = topOf(table, pile).index;
  const along = clamp(index + down, table.hidden[pile], last);
  if (isColumn(pile) && along !== index) return { pile, index: along };
  const [nearest] = order
    .filter((other) => (homes[other].y - homes[pile].y) * down > 0 && (!isWide || homes[other].x === homes[pile].x))
    .sort((a, b) => homes[a].distanceTo(homes[pile]) - homes[b].distanceTo(homes[pile]));
  return nearest === undefined ? { pile, index } : topOf(table, nearest);
}

function pointAt(model: Model, cursor: Spot): Model {
  const table = tableOf(model.round);
  const card = cardAt(table, cursor);
  const what = card === undefined ? 'Empty' : cursor.pile === STOCK ? `${cursor.index + 1} cards` : nameOf(card);
  return { ...model, cursor, news: `${what}, ${pileName(cursor.pile)}.` };
}

function putDown(context: Context, model: Model, held: Spot, { pile }: Spot): Outcome<Model> {
  const table = tableOf(model.round);
  const move = moveOnto(table, held, pile);
  if (isLegal(table, move)) return makeMove(context, model, move);
  return pile === held.pile ? Outcome.of({ ...model, held: undefined }) : refuse(model, held);
}

export function useKeys(context: Context, model: Model, event: GlobalEvent): Outcome<Model> {
  const action = actionOf(context, event);
  if (action === 'menu') return Outcome.of({ ...model, dialog: model.dialog ?? 'menu' });
  if (!action || !isPlaying(model) || model.gestures.drag) return Outcome.of(model);
  if (action === 'draw') return tap(context, model, DRAW);
  if (action === 'undo') return undo(context, model);
  if (action === 'hint') return Outcome.of(showHint(model));
  if (action === 'cancel') return Outcome.of({ ...model, held: undefined, hint: undefined });

  const table = tableOf(model.round);
  const { cursor, held } = model;
  if (!cursor) return Outcome.of(pointAt(model, topOf(table, COLUMNS[0])));
  if (action === 'play' || action === 'lift') {
    if (held) return putDown(context, model, held, cursor);
    if (action === 'play' || !canLift(table, cursor)) return tap(context, model, cursor);
    return Outcome.of({ ...model, held: cursor, news: `Holding the ${nameOf(cardAt(table, cursor)!)}.` });
  }
  const [across, down] = [+(action === 'right') - +(action === 'left'), +(action === 'down') - +(action === 'up')];
  return Outcome.of(pointAt(model, step(context, table, cursor, across, down)));
}
