// Injected into the one-file builds. Lit's browser build uses these two as it loads, and Node has neither.
export const HTMLElement = globalThis.HTMLElement ?? class {};
export const document = globalThis.document ?? { createTreeWalker() {} };
