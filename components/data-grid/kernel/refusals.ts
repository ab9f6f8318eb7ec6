// A server's words about single values of a record that it refused, by the columns that show them.
import type { Model } from '../../../core/data/model/model.js';
import type { GridColumn } from './columns/column.js';

const isWithin = (path: string, outer: string): boolean =>
  path.startsWith(outer) && '.['.includes(path.charAt(outer.length));

/** Whether the column shows the value at a path such as `lines[1].quantity`, or what that is a part of. */
export const shows = ({ source }: GridColumn, path: string): boolean =>
  source !== undefined && isWithin(path, source.name);

export function refusalOf(record: Model | undefined, column: GridColumn): string | undefined {
  const errors = record?.error?.fieldErrors;
  if (!errors) return undefined;
  const messages = Object.entries(errors).flatMap(([path, said]) => (shows(column, path) ? said : []));
  return messages.join(' ') || undefined;
}
