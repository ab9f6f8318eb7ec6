import type { FormatConfig } from './format-config.js';

/** The `idProperty` of a proxy's reader, which is where Ext JS 4 may have it. */
export function readerIdOf(proxy: FormatConfig | string | undefined): string | undefined {
  const reader = typeof proxy === 'object' ? proxy?.reader : undefined;
  const idProperty = typeof reader === 'object' ? reader?.idProperty : undefined;
  return typeof idProperty === 'string' ? idProperty : undefined;
}
