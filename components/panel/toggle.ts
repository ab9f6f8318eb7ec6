/** The `toggle()` of a panel, a field set and a region. Returns `false` if a listener refused. */
export function toggleCollapsed(host: HTMLElement & { collapsed: boolean }, collapsed: boolean): boolean {
  if (collapsed === host.collapsed) return true;
  const detail = { collapsed };
  if (!host.dispatchEvent(new CustomEvent('mu-before-toggle', { detail, cancelable: true }))) return false;
  host.collapsed = collapsed;
  host.dispatchEvent(new CustomEvent('mu-toggle', { detail }));
  return true;
}
