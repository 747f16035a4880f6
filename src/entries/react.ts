// Types alone: they teach React's JSX the element. Name this entry in tsconfig's `types`, or import it once.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { GameFrameElement } from '../../elements/frame/interface.js';
import type { GameCanvasElement, GameCanvasAttributes, GameCanvasEventMap } from '../../elements/interface.js';

type Listeners = { [Type in keyof GameCanvasEventMap as `on${Type}`]?: (event: GameCanvasEventMap[Type]) => void };

// JSX checks no attribute with a dash in its name, which is how a game's own flags get in: `data-speed={2}`.
/** The props of `<game-canvas>` in React 19. A listener is `on` and the event's name, as in `ongame-message`. */
export type GameCanvasProps = DetailedHTMLProps<HTMLAttributes<GameCanvasElement>, GameCanvasElement> &
  Partial<GameCanvasAttributes & Pick<GameCanvasElement, 'game' | 'portal'>> &
  Listeners;

type GameFrameProps = DetailedHTMLProps<HTMLAttributes<GameFrameElement>, GameFrameElement> &
  Partial<GameCanvasAttributes & Pick<GameFrameElement, 'portal' | 'allowOrigins' | 'shell' | 'storageQuota'>> &
  Listeners;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'game-canvas': GameCanvasProps;
      'game-frame': GameFrameProps;
    }
  }
}
