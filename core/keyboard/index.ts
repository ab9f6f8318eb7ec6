export { KeyMap, type KeyBinding, type KeyMapConfig } from './key-map.js';
export { focusManager, type FocusChangeDetail, type FocusManagerOptions } from './focus-manager.js';
