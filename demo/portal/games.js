/** The catalogue. `id` names the game's module, its poster and the namespace of its saves. `upright` has a tall layout. */
export const GAMES = [
  {
    id: 'breakout',
    title: 'Breakout',
    kind: 'Arcade',
    blurb: 'Clear four walls of bricks. Out of lives? Watch an ad for one more.',
    controls: 'Steer with the mouse, a finger or the arrow keys.',
  },
  {
    id: 'platformer',
    title: 'Lamplighter',
    kind: 'Platformer',
    blurb: 'Carry the flame to the lighthouse, as fast as you can.',
    controls: 'Run with the arrow keys and jump with Space, or use a gamepad or a touch screen.',
  },
  {
    id: 'survivors',
    title: 'Till Dawn',
    kind: 'Action',
    blurb: 'Last three minutes against the night, and grow stronger as you go.',
    controls: 'Move with the arrow keys, WASD, a gamepad or a thumb. Your weapons fire by themselves.',
    upright: true,
  },
  {
    id: 'snake',
    title: 'Snake',
    kind: 'Arcade',
    blurb: 'Eat, grow, and keep clear of the walls and yourself.',
    controls: 'Steer with the arrow keys, or swipe.',
  },
  {
    id: 'solitaire',
    title: 'Solitaire',
    kind: 'Cards',
    blurb: 'Klondike, in which every deal can be won.',
    controls: 'Tap a card to play it, or drag it.',
    upright: true,
  },
  {
    id: 'pong',
    title: 'Pong',
    kind: 'Sport',
    blurb: 'First to seven. Every return makes the ball faster.',
    controls: 'Move with the pointer or the arrow keys.',
  },
  {
    id: 'sandbox',
    title: 'Physics sandbox',
    kind: 'Toy',
    blurb: 'Drive over the bridge, throw things about, then rewind time.',
    controls: 'Drive with the arrow keys, drag anything, and hold R to rewind.',
  },
  {
    id: 'dice',
    title: 'Dice roller',
    kind: 'Toy',
    blurb: 'Throw a handful of dice, and watch them tumble.',
    controls: 'Click or flick to throw.',
  },
];

export const posterOf = ({ id }) => `posters/${id}.webp`;
