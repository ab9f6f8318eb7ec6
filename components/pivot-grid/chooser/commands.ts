import { html, nothing, type TemplateResult } from 'lit';
import { aggregateOf, aggregatesFor } from '../../../core/data/pivot/aggregates.js';
import { PERIODS } from '../../../core/data/pivot/layout.js';
import { say } from '../../../core/element/localize.js';
import type { Chooser } from './chooser.js';
import { AREAS, canGo, type Entry, type Place } from './moves.js';

/** The items of an entry's menu, which do all that a drag can. */
export function commandsFor(chooser: Chooser, place: Place): TemplateResult {
  const { host, lists, wording } = chooser;
  const { area, index } = place;
  const entry = lists[area][index];
  const field = wording.fieldOf(entry);
  const command = (text: string, to: Place, disabled = false): TemplateResult =>
    html`<mu-menu-item ?disabled=${disabled} @mu-select=${() => chooser.move(place, to)}
      >${text}</mu-menu-item
    >`;
  const peers = area === 'values' ? lists.values : [...lists.rows, ...lists.columns];
  const formOf = (each: Entry): unknown => (area === 'values' ? aggregateOf(each, field) : each.by);
  const isTaken = (next: Entry): boolean =>
    peers.some((peer) => peer !== entry && peer.field === next.field && formOf(peer) === formOf(next));
  const choice = (text: string, checked: boolean, next: Entry): TemplateResult =>
    html`<mu-menu-item
      type="radio"
      .checked=${checked}
      ?disabled=${!checked && isTaken(next)}
      @mu-select=${() => checked || chooser.replace(place, next)}
      >${text}</mu-menu-item
    >`;

  const moves = AREAS.filter((other) => other !== 'fields' && other !== area && canGo(entry, other)).map(
    (other) =>
      command(
        say(host, area === 'fields' ? 'Add to {area}' : 'Move to {area}', { area: chooser.titleOf(other) }),
        {
          area: other,
          index: lists[other].length,
        },
      ),
  );
  if (area === 'fields') return html`${moves}`;

  // A heading of the page's own would be wrong for another aggregate or period.
  const { text: _text, by, ...kept } = entry;
  let choices: TemplateResult[] = [];
  if (field && area === 'values') {
    choices = aggregatesFor(field).map((aggregate) =>
      choice(wording.word(aggregate), aggregate === aggregateOf(entry, field), { ...kept, aggregate }),
    );
  } else if (field?.type.base === 'date') {
    const { format: _format, ...plain } = kept;
    choices = [
      ...PERIODS.map((period) => choice(wording.word(period), period === by, { ...plain, by: period })),
      choice(say(host, 'Each date'), by === undefined, plain),
    ];
  }
  return html`
    ${choices} ${choices.length > 0 ? html`<mu-separator></mu-separator>` : nothing} ${moves}
    ${command(say(host, 'Move up'), { area, index: index - 1 }, index === 0)}
    ${command(say(host, 'Move down'), { area, index: index + 2 }, index === lists[area].length - 1)}
    <mu-separator></mu-separator>
    ${command(say(host, 'Remove'), { area: 'fields', index: 0 })}
  `;
}
