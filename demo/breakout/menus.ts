import { RGBA, defineEvent } from 'game-canvas';
import { Anchor, Button, Label, Menu } from 'game-canvas/ui';
import { isWon, type Play } from './rules.js';

export const Start = defineEvent('Start');
export const Resume = defineEvent('Resume');
export const PlayAgain = defineEvent('PlayAgain');
export const WatchAd = defineEvent('WatchAd');

interface Scores {
  readonly play: Play;
  readonly best: number;
  readonly canRevive: boolean;
}

const heading = { scale: 2, align: 'center', color: RGBA.fromHex('#ffd84d') } as const;
const best = Label((game: Scores) => `Best ${game.best}`, { align: 'center' });

export const menus = {
  title: Menu(Label('BREAKOUT', heading), best, Button('Play').onClick(Start())).withAnchor(Anchor.BottomCenter, 52),
  paused: Menu(
    Label('Paused', heading),
    Button('Resume').onClick(Resume()),
    Button('Start again').onClick(PlayAgain()),
  ).onCancel(Resume()),
  over: Menu(
    Label((game: Scores) => (isWon(game.play) ? 'You win!' : 'Game over'), heading),
    Label((game: Scores) => `Score ${game.play.score}`, { align: 'center', live: true }),
    best,
    Button('Play again').onClick(PlayAgain()),
    Button('Watch an ad for a life')
      .onClick(WatchAd())
      .showWhen((game: Scores) => game.canRevive),
  ),
};
