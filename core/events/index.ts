export { Emitter, type ListenerOptions } from './emitter.js';
export { buffered, delayed, interceptor, sequence, throttled, type Cancellable } from './wrappers.js';
