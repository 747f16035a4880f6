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

/** The frame that a game is showing, as an image file. */
export async function pictureOf(
  game: Mounted | undefined,
  embedding: Embedding | undefined,
  type?: string,
  quality?: number,
): Promise<Blob> {
  const canvas = game && (game.snapshot ? game.snapshot() : copyOfCanvas(game, embedding!));
  const blob = canvas && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality)));
  if (blob) return blob;
  throw new DOMException('The game has no picture. Call toBlob() once launch() has resolved.', 'InvalidStateError');
}
