// What a config says about reading replies and writing requests.

// A reply's shape is known only to the application.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Transform = (reply: any) => unknown;

export interface ReaderConfig {
  /** `json`, `jsonl`, `array`, `xml`, `csv`, `xlsx`, `parquet`, `arrow`, or a defined type. Default: what the reply is, or else `json`. */
  type?: string;
  /** The path to the rows. `root` is the same. */
  rootProperty?: string;
  root?: string;
  /** The path to the number of all rows. Default: `total`, or else a usual name such as `count` or `meta.total`. */
  totalProperty?: string;
  /** Default: `success`. */
  successProperty?: string;
  /** Default: `message`. */
  messageProperty?: string;
  /** The field that identifies a record, for a store or model that names none itself. */
  idProperty?: string;
  /** Reshapes a JSON or XML reply before its rows are looked for. It gets the parsed reply, and returns the new one. */
  transform?: Transform | { fn: Transform; scope?: unknown };
  /** The key, or for XML the element, that wraps each row. */
  record?: string;
  /** For CSV. Default: detected. */
  delimiter?: string;
  /** For CSV and xlsx: which line is the header, from 1 and not counting empty ones, or 0 for none. Default: detected. */
  headerLine?: number;
  /** For xlsx: the sheet's name, or its number from 1. Default: the first that has a table. */
  sheet?: string | number;
  /** Such as `shift_jis`, for text with no byte-order mark. Default: as declared, else detected. */
  encoding?: string;
  /** For CSV and XML: whose habits decide `1,234` and `01/02/2024`. Default: the store's. */
  locale?: string;
  /** For CSV and XML: how dates are written, such as `d/m/Y`. */
  dateFormat?: string;
  /** Hears of what may not have been read as it was meant. Default: `console.warn`. */
  onWarning?: (message: string) => void;
  /** Options of other reader types. */
  [option: string]: unknown;
}

export interface WriterConfig {
  /** `json` (the default), `xml`, or a defined type. */
  type?: string;
  /** Whether an update carries the whole record, or only its id, changes and `critical` fields. */
  writeAllFields?: boolean;
  writeRecordId?: boolean;
  /** Nest the loaded records of `hasMany` and `hasOne` associations in the row. */
  writeAssociations?: boolean;
  /** Whether a field is written under its name or its mapping. */
  nameProperty?: 'name' | 'mapping';
  /** Write a dotted name as nested objects. */
  expandData?: boolean;
  /** The format of every date, before the fields' own. */
  dateFormat?: string;
  /** The key under which a new record sends its temporary id. */
  clientIdProperty?: string;
  /** The key that wraps the rows. `root` is the same. */
  rootProperty?: string;
  root?: string;
  /** Whether one record is sent as an object rather than an array. Default: true. */
  allowSingle?: boolean;
  /** Send the JSON as the form parameter named by `rootProperty`. */
  encode?: boolean;
  /** For XML: the outer element (default: `xmlData`), each row's (default: `record`), and text before both. */
  documentRoot?: string;
  record?: string;
  header?: string;
  /** Options of other writer types. */
  [option: string]: unknown;
}

/** The part of a proxy's config that readers and writers go by. */
export interface FormatConfig {
  type?: string;
  url?: string;
  dialect?: 'ext4' | 'ext5';
  reader?: string | ReaderConfig;
  writer?: string | WriterConfig;
}
