import { nothing, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { schemaOf } from '../../core/data/access/records.js';
import { plainText } from '../../core/values/display.js';
import type { Model } from '../../core/data/model/model.js';
import { warn } from '../../core/element/property-rules.js';
import { messageOf, report } from '../../core/events/report.js';
import { fieldText } from './field-text.js';
import { compilePlaceholders, type Stamp } from './placeholders.js';

export interface ItemContext {
  /** The record's index in the store. */
  index: number;
  selected: boolean;
}

// Declared as a method, so that a template may name its own model.
interface Signature {
  draw(record: Model, context: ItemContext): unknown;
}

/** A function that returns text, a Lit template or a Node; or a `<template>` with `{field}` placeholders. */
export type ItemTemplate = Signature['draw'] | HTMLTemplateElement;

/** Gives what Lit is to render in an item. */
export type Painter = (view: ItemView, record: Model, context: ItemContext) => unknown;

/** With no template, an item is the record's values, but for its keys. */
function summaryOf(host: Element, record: Model): string {
  const schema = schemaOf(record);
  return schema.fields
    .filter(({ name, config }) => name !== schema.idProperty && !config.reference && !/(Id|_id)$/.test(name))
    .map(({ name }) => fieldText(host, record, name))
    .filter(Boolean)
    .join(', ');
}

export function painterFor(host: Element, template: ItemTemplate | undefined): Painter {
  if (!template) return (_, record) => summaryOf(host, record);
  if (typeof template === 'function') {
    let hasReported = false;
    return (_, record, context) => {
      try {
        return template(record, context);
      } catch (error) {
        if (!hasReported) report(error);
        hasReported = true;
        return messageOf(error);
      }
    };
  }
  const stampOut = compilePlaceholders(template, (reason) => warn(host, `in the template, ${reason}`));
  const stamps = new WeakMap<ItemView, Stamp & { key: number }>();
  return (view, record) => {
    let stamp = stamps.get(view);
    if (stamp?.key !== record.key) stamps.set(view, (stamp = { ...stampOut(), key: record.key }));
    stamp.fill((name, place) =>
      place === 'text' ? fieldText(host, record, name) : plainText(record.get(name)),
    );
    return stamp.nodes;
  };
}

/** One reusable item. What is inside is made anew for another record, so that no state passes between them. */
export class ItemView {
  readonly element = document.createElement('div');
  /** The record's index when it was drawn. */
  place = -1;
  /** The key of its record, or a negative number for a placeholder. */
  key = -1;
  /** What it was last filled from. */
  filled = '';

  show(painter: Painter, record: Model | undefined, context: ItemContext): void {
    render(keyed(record?.key, record ? painter(this, record, context) : nothing), this.element);
  }
}
