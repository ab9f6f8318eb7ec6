// Events that several families fire. Each one's entry point names this file, so that its types have them.
export {};

declare global {
  interface HTMLElementEventMap {
    'mu-open': CustomEvent<null>;
    'mu-before-close': CustomEvent<null>;
    'mu-close': CustomEvent<null>;
    'mu-before-toggle': CustomEvent<{ collapsed: boolean }>;
    'mu-toggle': CustomEvent<{ collapsed: boolean }>;
  }
}
