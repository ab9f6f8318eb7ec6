import { attachWidgetList } from '../../core/drag/widget-list.js';
import type { TabPanel } from './tab-panel.js';
import { isDisabled, isTab } from './tabs.js';

/** Lets tabs be reordered, and moved to other tab panels and to panels. */
export function attachDragging(host: TabPanel): () => void {
  const part = (name: string): HTMLElement => host.renderRoot.querySelector(`[part=${name}]`)!;
  const list = part('tabs');
  const faceOf = (tab: HTMLElement): HTMLElement =>
    (list.children[host.tabs.indexOf(tab)] as HTMLElement) ?? tab;

  return attachWidgetList({
    host,
    container: list,
    area: part('strip'),
    widgets: () => host.tabs,
    faceOf,
    isHandle: (tab, path) => !isDisabled(tab) && !path.some((element) => element.part.contains('tab-close')),
    copy: () => false,
    accepts: isTab,
    settle(tab) {
      host.chooseTab(tab);
      host.performUpdateNow();
      return faceOf(tab);
    },
  });
}
