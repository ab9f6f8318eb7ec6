export * from './panel/index.js';
export * from './window/index.js';
export * from './message-box/index.js';
export {
  focusManager,
  type FocusChangeDetail,
  type FocusManagerOptions,
} from '../core/keyboard/focus-manager.js';
