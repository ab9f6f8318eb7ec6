export { Bindable, type BindableElement, type StoreSource } from './bindable.js';
export { Renderable } from './renderable.js';
export { defineLanguage, loadLanguage } from '../language/catalog.js';
export type { LanguageTexts } from '../language/texts.js';
