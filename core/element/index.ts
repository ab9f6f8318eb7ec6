export { Bindable, type BindableElement, type StoreSource } from './bindable.js';
export { Renderable } from './renderable.js';
export { defineLanguage, loadLanguage, type LanguageTexts } from '../language/catalog.js';
