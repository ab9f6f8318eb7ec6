import { Registry } from '../registry.js';
import type { ModelClass } from './model.js';

export const models = new Registry<ModelClass>('model', 'defineModel');
