export { Bindable, type BindableElement, type StoreSource } from './bindable.js';
export { Renderable } from './renderable.js';
