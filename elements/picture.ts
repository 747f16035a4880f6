import type { Embedding, Mounted } from '../src/runtime/protocol.js';

/** A game of 0.1.0 has no `snapshot`, but it can be made to draw, and its canvas can be read until the task ends. */
function copyOfCanvas(game: Mounted & { draw?(): unknown }, { stage, view }: Embedding): HTMLCanvasElement | undefined {
  const source = stage.querySelector('canvas');
  if (!source || !game.draw) return undefined;
  game.draw();
  const copy = Object.assign(document.createElement('canvas'), { width: view.pixelWidth, height: view.pixelHeight });
  // On a shared context, the picture is the bottom left of a larger canvas.
  copy.getContext('2d')!.drawImage(source, 0, copy.height - source.height);
  return copy;
}

/** The frame that a game is showing, as an image file. There is none while its context is lost. */
export function pictureOf(game: Mounted, embedding: Embedding, type?: string, quality?: number): Promise<Blob | null> {
  const canvas = game.snapshot ? game.snapshot() : copyOfCanvas(game, embedding);
  return new Promise((resolve) => (canvas ? canvas.toBlob(resolve, type, quality) : resolve(null)));
}
