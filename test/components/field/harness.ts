import '../../../components/index.js';
import '../../../components/button/index.js';
import { fixture } from '@open-wc/testing';
import { focused, frames, press, type } from '../../support/user.js';

/** Renders markup in a form, and returns it, its elements by id and what it has submitted. */
export async function inForm(markup, lang = 'en-US') {
  const form = await fixture(`<form lang="${lang}">${markup}</form>`);
  await frames(1);
  const data = () =>
    [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`).join('&');
  const sent = [];
  form.addEventListener('submit', (event) => (event.preventDefault(), sent.push(data())));
  return {
    form,
    data,
    sent,
    ...Object.fromEntries([...form.querySelectorAll('[id]')].map((each) => [each.id, each])),
  };
}

export const inside = (field, selector) => field.shadowRoot.querySelector(selector);
export const errorOf = (field) => inside(field, '#error').textContent.trim();
export const textOf = (field) => inside(field, '#control').value;

export async function retype(field, text) {
  field.focus();
  focused().select();
  await (text ? type(text) : press('Delete'));
}
