import type { Fill as FillValue } from '../scene/fill.js';
import type { FillType as FillTypeValue, Material as MaterialValue } from '../scene/material.js';

export * as FillType from '../scene/fill-type.js';
export * as Fill from './fill.js';
export * as Material from './material.js';

export type Fill = FillValue;
export type FillType = FillTypeValue;
export type Material = MaterialValue;
