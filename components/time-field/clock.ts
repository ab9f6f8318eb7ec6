import { formatDate } from '../../core/values/date-format.js';
import { parseTime } from '../../core/data/fields/parse-date.js';

/** A time such as `14:30` in a date format such as `g:i A`. Its day is Ext JS's, on which no clock is changed. */
export function formatTime(text: string, format: string): string {
  const time = parseTime(text);
  return time ? formatDate(new Date(2008, 0, 1, ...time), format) : text;
}
