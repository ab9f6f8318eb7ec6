import { expect } from '@open-wc/testing';
import { endAnimations } from './end-animations.js';

/** A list that gains each event of those names as it fires. */
export function eventsOf(target, ...names) {
  const events = [];
  for (const name of names) target.addEventListener(name, (event) => events.push(event));
  return events;
}

/** The first argument of each call to a console method while `act` runs, as text. */
export async function logged(method, act) {
  const messages = [];
  const original = console[method];
  console[method] = (message) => messages.push(String(message));
  try {
    await act();
  } finally {
    console[method] = original;
  }
  return messages;
}

/** The messages of the errors that are reported while `act` runs. */
export async function reported(act) {
  const messages = [];
  const original = window.reportError;
  window.reportError = (error) => messages.push(error.message);
  try {
    await act();
  } finally {
    window.reportError = original;
  }
  return messages;
}

export async function expectAccessible(element) {
  const { default: axe } = await import('axe-core');
  endAnimations();
  const { violations } = await axe.run(element);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).to.eql([]);
}
