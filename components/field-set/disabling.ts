// A fieldset in a shadow root has no hold on slotted controls. Ours look for a disabled `mu-field-set` round
// them. Any other is given a `disabled` attribute, with a value that tells it from the control's own.
const BY_SET = 'mu-field-set';

const isInDisabledSet = (control: Element): boolean => control.closest('mu-field-set[disabled]') !== null;

/** For any reason. */
export const isDisabled = (control: Element): boolean =>
  control.matches(':disabled') || isInDisabledSet(control);

export const hasOwnDisabled = (control: Element): boolean =>
  control.hasAttribute('disabled') && control.getAttribute('disabled') !== BY_SET;

export function canBeDisabled(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  return formAssociated || element.matches('input, select, textarea, button');
}

/** Brings a control into line with the sets round it. */
export function followSets(control: Element & { formDisabledCallback?(): void }): void {
  if (control.localName.startsWith('mu-')) control.formDisabledCallback?.();
  else if (!isInDisabledSet(control)) {
    if (!hasOwnDisabled(control)) control.removeAttribute('disabled');
  } else if (!control.hasAttribute('disabled')) control.setAttribute('disabled', BY_SET);
}
