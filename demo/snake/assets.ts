import { Asset } from 'game-canvas';

export const apple = Asset.image(new URL('./assets/apple.png', import.meta.url));

export const sounds = {
  start: Asset.audio(new URL('./assets/start.wav', import.meta.url)),
  eat: Asset.audio(new URL('./assets/eat.wav', import.meta.url)),
  crash: Asset.audio(new URL('./assets/crash.wav', import.meta.url)),
  music: Asset.audio(new URL('./assets/music.wav', import.meta.url)),
};
