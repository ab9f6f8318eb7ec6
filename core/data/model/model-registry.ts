import { Registry } from '../../base/registry.js';
import type { ModelClass } from './model.js';

export const models = new Registry<ModelClass>('model', 'defineModel');

/** Functions that wait for a model. They are called whenever one is defined. */
export const modelWatchers = new Set<() => void>();
