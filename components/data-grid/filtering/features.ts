import type { FeatureEntry } from '../feature-set.js';

export const FINDING_FEATURES = {} satisfies Record<string, FeatureEntry>;
