import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { PropertyRule } from '../../core/element/property-rules.js';
import { RangedField } from '../field/ranged-field.js';

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.min(100, Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent)));
}

/**
 * A number, typed as it is written in the field's locale. `type="int"` takes whole numbers only.
 *
 * @tag mu-number-field
 */
export class NumberField extends RangedField<number> {
  /** @internal */
  static override rules: Record<string, PropertyRule> = {
    ...RangedField.rules,
    step: {
      accepts: (step) => Number.isFinite(step) && Number(step) > 0,
      expected: 'a number above 0',
      fallback: 1,
    },
  };

  /** What the up and down arrows add. Values between steps are valid. */
  @property({ type: Number }) step = 1;

  constructor() {
    super();
    this.stepByArrows((direction) => {
      const from = this.value ?? 0;
      return Number(
        (from + direction * this.step).toFixed(Math.max(decimalsOf(from), decimalsOf(this.step))),
      );
    });
  }

  /** @internal */
  protected override get defaultType(): string {
    return 'number';
  }

  /** @internal */
  protected override get inputKind(): { mode?: string } {
    // The number pads of phones have no minus, nor the signs that a type's own `parse` may need.
    const { type } = this.dataField;
    if (type.parse || (this.bounds[0] ?? -1) < 0) return {};
    return { mode: type.base === 'int' ? 'numeric' : 'decimal' };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const [min, max] = this.bounds;
    Object.assign(this.input!, {
      role: 'spinbutton',
      ariaValueNow: this.value,
      ariaValueText: this.text || null,
      ariaValueMin: min,
      ariaValueMax: max,
    });
  }
}
