// Injected into the one-file builds. Lit's browser build uses these as it loads, and Node has none of them.
export const HTMLElement = globalThis.HTMLElement ?? class {};
export const document = globalThis.document ?? { createTreeWalker() {} };
export const CSSStyleSheet = globalThis.CSSStyleSheet ?? class {};
