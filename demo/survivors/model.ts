import { defineEvent, type Timer } from 'game-canvas';
import type { Component } from 'game-canvas/ui';
import { hasWon, type Night } from './night.js';
import type { Upgrade } from './upgrades.js';

/** What is saved. */
export interface Profile {
  /** The most kills in one night. */
  readonly best: number;
  /** The furthest night that has been survived. */
  readonly dawns: number;
  readonly music: number;
  readonly effects: number;
}

/** What the menus read. */
export interface Progress {
  readonly night: Night;
  readonly profile: Profile;
  /** The choices of the level-up menu. */
  readonly offers: readonly Upgrade[];
}

export type MenuName = 'title' | 'paused' | 'level-up' | 'result';

export interface Model extends Progress {
  /** Each belongs to the scene of its name. */
  readonly menus: Readonly<Record<MenuName, Component<Progress>>>;
  readonly pauseButton: Component;
  /** A moment to see how the night ended, before the result covers it. */
  readonly ending: Timer;
}

export const withMenu = (model: Model, name: MenuName, menu: Component<Progress>): Model => ({
  ...model,
  menus: { ...model.menus, [name]: menu },
});

export const Start = defineEvent('Start', (number: number) => ({ number }));
/** Starts the first night that has not been survived. */
export const Continue = defineEvent('Continue');
export const Choose = defineEvent('Choose', (upgrade: Upgrade) => ({ upgrade }));
export const SetVolume = defineEvent('SetVolume', (of: 'music' | 'effects', volume: number) => ({ of, volume }));

export const NEW_PROFILE: Profile = { best: 0, dawns: 0, music: 0.6, effects: 0.8 };

export const withRecords = (profile: Profile, night: Night): Profile => ({
  ...profile,
  best: Math.max(profile.best, night.kills),
  dawns: Math.max(profile.dawns, hasWon(night) ? night.number : 0),
});

/** A save may have been edited, so each field is taken only if it is a sound number. */
export function readProfile(saved: unknown): Profile {
  function read(name: keyof Profile, most = Number.MAX_SAFE_INTEGER) {
    const value = (saved as Partial<Profile> | undefined)?.[name];
    return typeof value === 'number' && value >= 0 && value <= most ? value : NEW_PROFILE[name];
  }
  return { best: read('best'), dawns: read('dawns'), music: read('music', 1), effects: read('effects', 1) };
}
