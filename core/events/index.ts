export { Emitter, type ListenerOptions } from './emitter.js';
export { buffered, delayed, interceptor, sequence, throttled, type Cancelable } from './wrappers.js';
