import { nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

export interface ControlAria {
  /** For a field with no `label` of its own. */
  name: string | undefined;
  invalid: boolean;
  required: boolean;
  /** The id of a further description. */
  more?: string;
}

class Describe extends Directive {
  render(_aria: ControlAria): typeof nothing {
    return nothing;
  }

  override update(
    { element }: ElementPart,
    [{ name, invalid, required, more = '' }]: [ControlAria],
  ): typeof nothing {
    const attributes = {
      'aria-label': name,
      'aria-labelledby': !name && 'label',
      'aria-describedby': `error ${more} hint`,
      'aria-invalid': invalid && 'true',
      'aria-required': required && !element.matches('[role=group], [type=file]') && 'true',
    };
    for (const [attribute, text] of Object.entries(attributes)) {
      if (!text) element.removeAttribute(attribute);
      else if (element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
    }
    return nothing;
  }
}

/** Ties a control to its field's label, hint and error. */
export const describe = directive(Describe);
