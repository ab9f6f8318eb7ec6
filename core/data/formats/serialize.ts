import { formatDate } from '../../values/date-format.js';
import { toIso } from '../../values/dates.js';
import { fieldTypes } from '../fields/field-types.js';
import { Unreadable, type Cell, type Field } from '../fields/field.js';
import type { FormatConfig } from './format-config.js';

const DATE_FORMATS = { ext4: 'Y-m-d\\TH:i:s', ext5: 'timestamp' };

/** A value as a server receives it. `dateFormat` comes before the field's own formats. */
export function serialize(field: Field, cell: Cell, { dialect }: FormatConfig, dateFormat?: string): unknown {
  if (cell instanceof Unreadable) return cell.raw;
  if (cell === null) return null;
  const { config, type } = field;
  if (config.serialize) return config.serialize(cell);
  if (cell instanceof Date && (!type.serialize || type.serialize === fieldTypes.need('date').serialize)) {
    const format =
      dateFormat ?? config.dateWriteFormat ?? config.dateFormat ?? (dialect && DATE_FORMATS[dialect]);
    return format ? formatDate(cell, format) : toIso(cell);
  }
  // An inferred field keeps a value that does not fit its type.
  return type.serialize && !config.fits ? type.serialize(cell, config) : cell;
}
