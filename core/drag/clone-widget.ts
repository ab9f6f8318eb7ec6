import type { ReactiveElement } from 'lit';
import { getStore } from '../data/store/store-registry.js';
import { storeFor } from '../element/store-scope.js';

/** Attributes that hold ids. */
const REFERENCES =
  /^(for|form|list|headers|store|active-tab|popovertarget|commandfor|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

const withDescendants = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

/** Whether a property is the element's present state, or follows from something else that is copied. */
function isDerived(element: Element & Record<string, unknown>, name: string): boolean {
  if (name === 'store')
    return (
      Boolean(element.ownsStore) || element.store === storeFor(element, element.getAttribute('store') ?? '')
    );
  if (name === 'columns')
    return (
      element.querySelector(':scope > mu-column') !== null || (element.columns as unknown[])?.length === 0
    );
  return name === 'selection';
}

/** `cloneNode` copies attributes, and much of an element's configuration is in properties. */
function copyProperties(copies: Map<Element, Element>): void {
  for (const [original, copy] of copies as Map<Element, Element> as Map<
    Element & Record<string, unknown>,
    Element
  >) {
    if (original instanceof HTMLSelectElement) {
      for (const option of original.options)
        (copies.get(option) as HTMLOptionElement).selected = option.selected;
    }
    const { elementProperties } = original.constructor as Partial<typeof ReactiveElement>;
    for (const [name, { state }] of elementProperties ?? []) {
      if (typeof name !== 'string' || state || isDerived(original, name)) continue;
      const value = original[name];
      if (value === Reflect.get(copy, name)) continue;
      Reflect.set(copy, name, Array.isArray(value) ? [...value] : (copies.get(value as Element) ?? value));
    }
  }
}

/** The name with the first number that makes it free. */
function freeName(name: string, isTaken: (name: string) => unknown): string {
  let number = 2;
  while (isTaken(`${name}-${number}`)) number++;
  return `${name}-${number}`;
}

function makeNamesUnique(elements: Element[], root: Document | ShadowRoot): void {
  const ids = new Map<string, string>();
  const isIdTaken = (id: string): unknown =>
    root.getElementById(id) ?? getStore(id) ?? elements.some((each) => each.id === id);
  for (const element of elements) {
    if (element.id) ids.set(element.id, (element.id = freeName(element.id, isIdTaken)));
  }
  for (const element of elements) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      const renamed = REFERENCES.test(name)
        ? value.replace(/\S+/g, (id) => ids.get(id) ?? id)
        : value.replace(/(?<=^#|^url\(#)[^)]+/, (id) => ids.get(id) ?? id);
      if (renamed !== value) attribute.value = renamed;
    }
    // Radio buttons with one name would be one group, across both widgets.
    if (element instanceof HTMLInputElement && element.type === 'radio' && element.name)
      element.name = freeName(element.name, (name) => root.querySelector(`[name="${CSS.escape(name)}"]`));
  }
}

/** An independent copy of a widget, or of what its `<template data-widget>` holds, with ids that `root` lacks. */
export function cloneWidget(widget: HTMLElement, root: Document | ShadowRoot): HTMLElement {
  const template = widget.querySelector<HTMLTemplateElement>(':scope > template[data-widget]');
  const original = template?.content.firstElementChild ?? widget;
  const clone = document.importNode(original, true) as HTMLElement;
  const elements = withDescendants(clone);
  copyProperties(new Map(withDescendants(original).map((each, at) => [each, elements[at]])));
  makeNamesUnique(elements, root);
  return clone;
}
