import { FieldElement } from '../field/field-element.js';
import { FieldControl, type Control } from './control.js';
import { NativeControl, isChoice, type NativeInput } from './native-control.js';

const NATIVE = 'input:not([type=button], [type=image], [type=reset], [type=submit]), select, textarea';

/** The elements under a root, but not those inside a field or another form. */
export function* ownElements(root: Element): Generator<Element> {
  for (const child of root.children) {
    if (child.localName === 'mu-form-panel') continue;
    yield child;
    if (!(child instanceof FieldElement)) yield* ownElements(child);
  }
}

/** Finds the controls of a form as they are now, and tells of each that is new. */
export class ControlFinder {
  readonly #host: Element;
  readonly #onNew: (control: Control) => void;
  readonly #known = new WeakMap<Element, Control>();

  constructor(host: Element, onNew: (control: Control) => void) {
    this.#host = host;
    this.#onNew = onNew;
  }

  /** In the order of the page. */
  find(): Control[] {
    const groups = new Map<unknown, (FieldElement | NativeInput)[]>();
    for (const element of ownElements(this.#host)) {
      if (element instanceof FieldElement) groups.set(element, [element]);
      else if (element.matches(NATIVE)) {
        const input = element as NativeInput;
        const key = isChoice(input) && input.name ? input.name : input;
        groups.set(key, [...(groups.get(key) ?? []), input]);
      }
    }
    const fresh: Control[] = [];
    const controls = Array.from(groups.values(), (elements) => {
      const [first] = elements;
      let control = this.#known.get(first);
      const isSame = elements.every((each) => this.#known.get(each) === control);
      if (!control || control.name !== first.name || !isSame) {
        control =
          first instanceof FieldElement
            ? new FieldControl(first)
            : new NativeControl(elements as NativeInput[]);
        for (const each of elements) this.#known.set(each, control);
        fresh.push(control);
      } else if (control instanceof NativeControl) control.inputs = elements as NativeInput[];
      return control;
    });
    fresh.forEach(this.#onNew);
    return controls;
  }
}
