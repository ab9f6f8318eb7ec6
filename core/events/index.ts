export { Emitter, type ListenerOptions } from './emitter.js';
export { interceptor, sequence, throttled } from './offered-wrappers.js';
export { buffered, delayed, type Cancelable } from './wrappers.js';
