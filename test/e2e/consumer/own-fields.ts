// Fields of one's own. Type-checked, strictly, against the installed package. It is never run.
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FieldElement, InputField, type FieldProblem } from 'mullion/field';

export class StarRating extends FieldElement<number> {
  static override styles: CSSResultGroup = [FieldElement.styles, css``];

  protected override get defaultType(): string {
    return 'int';
  }

  protected override get isMissing(): boolean {
    return !this.value;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.renderRoot.querySelector('input');
  }

  protected override problem(): FieldProblem | undefined {
    return (this.value ?? 0) > 5 ? ['rangeOverflow', 'At most five stars'] : super.problem();
  }

  protected override renderControl(): TemplateResult {
    return html`<input id="control" ?disabled=${this.isDisabled} ${this.describeControl()} />`;
  }

  choose(stars: number): void {
    this.edit(stars);
    this.edit(null);
    // @ts-expect-error The value is a number.
    this.edit('three');
    this.commit();
  }
}

export class DurationField extends InputField<number> {
  protected override format(minutes: number): string {
    return `${minutes} min`;
  }

  protected override parse(text: string): number | null | undefined {
    return text ? parseInt(text) || undefined : null;
  }

  protected override renderTriggers(): TemplateResult {
    return html`<button part="trigger" @click=${() => this.pick(60)}>1 h</button>`;
  }
}

export class Mistaken extends InputField<number> {
  // @ts-expect-error It must give the field's type of value.
  protected override parse(text: string): string {
    return text;
  }

  protected override problem(): FieldProblem {
    // @ts-expect-error There is no such flag.
    return ['tooOdd', 'No'];
  }
}

new StarRating().value?.toFixed();
// @ts-expect-error The hooks are for the subclass alone.
new StarRating().commit();
