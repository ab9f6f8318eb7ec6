import { css, type CSSResultGroup } from 'lit';
import { Checkbox } from '../checkbox/checkbox.js';

const styles = css`
  .choice input {
    display: flex;
    width: 2rem;
    height: 1.125rem;
    margin-block: calc((1lh - 1.125rem) / 2);
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 1rem;
    background: var(--_field-border);
    appearance: none;
  }

  input::before {
    content: '';
    width: 0.75rem;
    border-radius: 50%;
    background: var(--_surface);
    transition: margin 0.12s;
  }

  .choice input:checked {
    background: var(--_accent);
  }

  input:checked::before {
    margin-inline-start: 0.875rem;
    background: var(--_on-accent);
  }

  @media (prefers-reduced-motion) {
    input::before {
      transition: none;
    }
  }

  @media (forced-colors: active) {
    input::before {
      border: 0.375rem solid;
    }
  }
`;

/**
 * A checkbox for a setting that is on or off.
 *
 * @tag mu-switch
 */
export class Switch extends Checkbox {
  static override styles: CSSResultGroup = [Checkbox.styles, styles];

  /** @internal */
  protected override get controlRole(): 'switch' {
    return 'switch';
  }
}
