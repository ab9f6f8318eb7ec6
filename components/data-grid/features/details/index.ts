import type { TemplateResult } from 'lit';
import type { Model } from '../../../../core/data/model/model.js';
import { contextOf, defineGridFeature, featureOf, option } from '../../kernel/index.js';
import type { Details } from './details.js';

/**
 * A line below a record that shows more of it.
 *
 * @fires mu-detail-toggle - The user opened or closed a record's detail.
 * @csspart cell-expander - The cell that opens a record's detail.
 * @csspart detail-row - The row that holds a detail.
 * @csspart detail - A record's detail.
 */
export class DetailsMembers {
  /** Gives each row a detail that opens below it: the name of an association, or a function that draws it. */
  @option() detail: string | { draw(record: Model): TemplateResult | Node | string }['draw'] | undefined;

  /** Opens or closes a record's detail. */
  async toggleDetail(record: Model<object>, open?: boolean): Promise<void> {
    await contextOf(this).host.updateComplete;
    featureOf<Details>(this, 'details')?.toggle(record.key, open);
  }
}

defineGridFeature('details', {
  wanted: ({ detail }) => detail,
  load: () => import('./details.js'),
  members: DetailsMembers,
  events: ['mu-detail-toggle'],
});

declare module '../../kernel/members.js' {
  interface GridMembers extends DetailsMembers {}
}
