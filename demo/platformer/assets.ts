import { Asset } from 'game-canvas';
import { Format } from 'game-canvas/formats';

export const map = Format.tiled(new URL('./assets/level.tmx', import.meta.url));
export const heroSheet = Format.aseprite(new URL('./assets/hero.json', import.meta.url));
export const things = Format.atlas(new URL('./assets/things.json', import.meta.url));

export const sounds = {
  jump: Asset.audio(new URL('./assets/jump.wav', import.meta.url)),
  land: Asset.audio(new URL('./assets/land.wav', import.meta.url)),
  coin: Asset.audio(new URL('./assets/coin.wav', import.meta.url)),
  stomp: Asset.audio(new URL('./assets/stomp.wav', import.meta.url)),
  spring: Asset.audio(new URL('./assets/spring.wav', import.meta.url)),
  hurt: Asset.audio(new URL('./assets/hurt.wav', import.meta.url)),
  lantern: Asset.audio(new URL('./assets/lantern.wav', import.meta.url)),
  win: Asset.audio(new URL('./assets/win.wav', import.meta.url)),
  music: Asset.audio(new URL('./assets/music.wav', import.meta.url)),
};
