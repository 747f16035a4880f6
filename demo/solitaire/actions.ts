// All that the player can do, whatever with.
import { Outcome, PlaySound, SendToHost, Store, Timer, type Context } from 'game-canvas';
import { dealOut } from './animation.js';
import { nameOf } from './cards.js';
import { layoutOf } from './layout.js';
import type { Model } from './model.js';
import { packRound, startRound, tableOf, unpackRound, withMove, withoutLastMove, type Round } from './round.js';
import { COLUMNS, STOCK, WASTE, cardAt, foundationFor, isFoundation, isWon, topOf } from './rules.js';
import type { Move, Spot, Table } from './rules.js';
import { sounds } from './sounds.js';
import { bestMoveFrom, finishingMove, isAsGoodAsWon, suggest, winnableSeed } from './strategy.js';

/** A longer wait between two moves is a break, and does not count towards the time. */
const LONGEST_THOUGHT = 60;
/** The semitones of a major scale. A foundation's chime climbs it with the rank. */
const SCALE = [-5, -3, -1, 0, 2, 4, 5, 7, 9, 11, 12, 14, 16];

export const save = (model: Model): Outcome<Model> => {
  const { round, settings, wins, best, wonDay } = model;
  return Outcome.of(model).addGlobalEvents(
    Store.Save('game', { round: packRound(round), settings, wins, best, wonDay }),
  );
};

const sounding =
  (name: keyof typeof sounds, semitones = 0) =>
  (model: Model): Outcome<Model> =>
    Outcome.of(model, model.settings.hasSound ? [PlaySound(sounds[name], { rate: 2 ** (semitones / 12) })] : []);

const withRound = (context: Context, model: Model, round: Round, news: string): Model => ({
  ...model,
  round,
  news,
  movedAt: context.time.running,
  cursor: model.cursor && topOf(tableOf(round), model.cursor.pile),
  held: undefined,
  hint: undefined,
  refusal: undefined,
});

function begin(context: Context, model: Model, round: Round): Model {
  const flights = dealOut(context, layoutOf(context), tableOf(round));
  return { ...withRound(context, model, round, 'The cards are dealt.'), flights, dialog: undefined, timer: Timer.done };
}

function roundFor({ dice }: Context, { round, today, settings }: Model, which: string): Round {
  if (which === 'again') return startRound(round.seed, tableOf(round).drawCount, round.day);
  const daily = which === 'daily' ? today : undefined;
  return startRound(winnableSeed(daily?.seed ?? dice.roll(1e9), settings.drawCount), settings.drawCount, daily?.day);
}

export const dealAgain = (context: Context, model: Model, which: string): Outcome<Model> =>
  save(begin(context, model, roundFor(context, model, which))).flatMap(sounding('deal'));

/** Takes up the saved game if it was under way, or else deals today's unless that has been won. */
export function resume(context: Context, fresh: Model, saved: unknown): Model {
  const { round, settings, wins, best, wonDay } = (saved ?? {}) as Partial<Model>;
  const model: Model = {
    ...fresh,
    settings: { drawCount: settings?.drawCount === 3 ? 3 : 1, hasSound: settings?.hasSound !== false },
    wins: Number.isInteger(wins) ? wins! : 0,
    best: typeof best === 'number' && best > 0 ? best : undefined,
    wonDay: typeof wonDay === 'string' ? wonDay : undefined,
  };
  const kept = unpackRound(round);
  if (kept && kept.moves.length > 0 && !isWon(tableOf(kept))) return begin(context, model, kept);
  return begin(context, model, roundFor(context, model, model.today?.day === model.wonDay ? 'new' : 'daily'));
}

export function pileName(pile: number): string {
  if (pile === STOCK || pile === WASTE) return pile === STOCK ? 'the stock' : 'the waste';
  return isFoundation(pile) ? 'the foundation' : `column ${COLUMNS.indexOf(pile) + 1}`;
}

const describe = (table: Table, move: Move) => `${nameOf(cardAt(table, move)!)} to ${pileName(move.to)}.`;

function newsOf(before: Table, move: Move, after: Table): string {
  const turned = cardAt(after, topOf(after, move.pile === STOCK ? WASTE : move.pile));
  if (move.pile === STOCK) return turned === undefined ? 'The waste is turned over.' : `Drew the ${nameOf(turned)}.`;
  const reveals = after.hidden[move.pile] < before.hidden[move.pile];
  return describe(before, move) + (reveals ? ` Turned up the ${nameOf(turned!)}.` : '');
}

/** Makes a legal move. */
export function makeMove(context: Context, model: Model, move: Move): Outcome<Model> {
  const seconds = model.round.seconds + Math.min(context.time.running - model.movedAt, LONGEST_THOUGHT);
  const round = withMove({ ...model.round, seconds }, move);
  const table = tableOf(round);
  const moved = withRound(context, model, round, newsOf(tableOf(model.round), move, table));
  if (isWon(table)) {
    const best = Math.min(seconds, model.best ?? Infinity);
    const won = { ...moved, wins: model.wins + 1, best, wonDay: round.day ?? model.wonDay, timer: Timer.after(1.6) };
    const result = { moves: round.moves.length, seconds: Math.round(seconds), day: round.day };
    return save(won).flatMap(sounding('win')).addGlobalEvents(SendToHost('won', result));
  }
  const sound = isFoundation(move.to)
    ? sounding('home', SCALE[table.piles[move.to].length - 1])
    : sounding(move.pile === STOCK ? 'turn' : 'place');
  return save({ ...moved, timer: Timer.after(move.pile === STOCK ? 0.05 : 0.12) }).flatMap(sound);
}

export const refuse = (model: Model, spot: Spot): Outcome<Model> =>
  sounding('refuse')({ ...model, refusal: { spot, timer: Timer.after(0.3) }, news: 'That card cannot go there.' });

/** Sends a card to the best place for it. */
export function tap(context: Context, model: Model, spot: Spot): Outcome<Model> {
  const table = tableOf(model.round);
  const move = bestMoveFrom(table, spot);
  if (move) return makeMove(context, model, move);
  return cardAt(table, spot) === undefined ? Outcome.of(model) : refuse(model, spot);
}

/** The move that putting cards on a pile stands for. Any foundation will do for the right one. */
export function moveOnto(table: Table, { pile, index }: Spot, to: number): Move {
  const card = cardAt(table, { pile, index });
  return { pile, index, to: isFoundation(to) && card !== undefined ? foundationFor(card) : to };
}

/** Whether the cards are the player's to move. */
export const isPlaying = ({ round, dialog }: Model): boolean => !dialog && !isAsGoodAsWon(tableOf(round));

export function undo(context: Context, model: Model): Outcome<Model> {
  if (model.round.moves.length === 0 || !isPlaying(model)) return Outcome.of(model);
  return save(withRound(context, model, withoutLastMove(model.round), 'Move undone.')).flatMap(sounding('turn'));
}

export const NO_HINT = 'No good move in sight. Undo, or deal again.';

export function showHint(model: Model): Model {
  if (!isPlaying(model)) return model;
  const table = tableOf(model.round);
  const hint = suggest(table) ?? null;
  const news = !hint ? NO_HINT : `Hint: ${hint.pile === STOCK ? 'draw from the stock.' : describe(table, hint)}`;
  return { ...model, hint, news };
}

/** Plays out a game that is as good as won, and then shows the result. */
export function finish(context: Context, model: Model): Outcome<Model> {
  const table = tableOf(model.round);
  if (!isAsGoodAsWon(table)) return Outcome.of(model);
  const timer = Timer.update(model.timer, context.time.delta);
  if (isWon(table)) return Outcome.of({ ...model, timer, dialog: timer.fired ? 'won' : model.dialog });
  return timer.isDone ? makeMove(context, model, finishingMove(table)) : Outcome.of({ ...model, timer });
}
