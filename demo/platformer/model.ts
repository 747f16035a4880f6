import { defineEvent, type FollowCamera } from 'game-canvas';
import type { Component } from 'game-canvas/ui';
import type { Journey } from './journey.js';

export interface Progress {
  readonly journey: Journey;
  /** The best time in seconds, once there is one. */
  readonly best?: number;
  readonly hasMusic: boolean;
}

export interface Model extends Progress {
  readonly camera: FollowCamera;
  /** The menu of the scene that is running. */
  readonly menu: Component<Progress>;
}

export const Start = defineEvent('Start');
export const SetMusic = defineEvent('SetMusic', (isOn: boolean) => ({ isOn }));
