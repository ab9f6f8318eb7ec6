// What a panel and a window have in common: the title, the tools, the docks and the body.
import { html, nothing, type TemplateResult } from 'lit';

const FILLERS = 'mu-data-grid, mu-tree-view, mu-dataview, mu-form-panel, mu-tab-panel, mu-pivot-grid, iframe';
export const TAKES_NO_ROOM =
  'mu-store, mu-window, mu-menu, mu-tooltip, mu-load-mask, script, style, template';

export function titleTemplate(heading: string, icon: string | undefined, level: number): TemplateResult {
  return html`
    ${icon ? html`<mu-icon part="icon" name=${icon}></mu-icon>` : nothing}
    <div
      part="heading"
      id="heading"
      role=${heading ? 'heading' : nothing}
      aria-level=${heading ? level : nothing}
    >
      ${heading}
    </div>
  `;
}

export function toolTemplate(
  name: string,
  icon: string,
  label: string,
  act: () => void,
  expanded?: boolean,
): TemplateResult {
  return html`
    <button
      part="tool tool-${name}"
      type="button"
      aria-label=${label}
      title=${label}
      aria-expanded=${expanded ?? nothing}
      @click=${act}
    >
      <mu-icon name=${icon}></mu-icon>
    </button>
  `;
}

function markFilled({ currentTarget }: Event): void {
  const slot = currentTarget as HTMLSlotElement;
  const [first, ...others] = slot
    .assignedNodes({ flatten: true })
    .filter((node) => (node instanceof Element ? !node.matches(TAKES_NO_ROOM) : node.textContent?.trim()));
  const isFilled = first instanceof Element && first.matches(FILLERS) && others.length === 0;
  slot.parentElement?.classList.toggle('filled', isFilled);
}

export function contentTemplate(isHidden: boolean): TemplateResult {
  return html`
    <div part="content" ?hidden=${isHidden}>
      <slot name="top"></slot>
      <div class="middle">
        <slot name="start"></slot>
        <div part="body"><slot @slotchange=${markFilled}></slot></div>
        <slot name="end"></slot>
      </div>
      <slot name="bottom"></slot>
      <slot name="footer" part="footer" @slotchange=${markUsed}></slot>
    </div>
  `;
}

function markUsed({ currentTarget }: Event): void {
  const slot = currentTarget as HTMLSlotElement;
  slot.classList.toggle('used', slot.assignedElements({ flatten: true }).length > 0);
}
