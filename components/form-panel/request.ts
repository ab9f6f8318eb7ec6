import type { ErrorReader } from '../../core/base/data-error.js';
import type { ReaderConfig } from '../../core/data/formats/reader.js';
import type { Connection, Params } from '../../core/net/connection.js';
import { localDates } from '../../core/net/params.js';

type DirectSource = string | ((...args: never[]) => Promise<unknown>);

/** How a form talks to its server. */
export interface FormRequest {
  url?: string;
  /** Default: GET for a load and POST for a submit. With a `dialect`, POST for both. */
  method?: string;
  /** Default: `json`, or with a `dialect` `urlencoded`. A chosen file makes it `multipart`. */
  encoding?: 'json' | 'urlencoded' | 'multipart';
  /** `true` is the same as the encoding `json`. */
  jsonSubmit?: boolean;
  /** Ext Direct methods, or their names, in place of a URL. */
  api?: { load?: DirectSource; submit?: DirectSource };
  /** The parameters that an ordered Direct `load` method takes. Default: one object. */
  paramOrder?: string | readonly string[];
  /** Send what that version of Ext JS sends, and read replies as it does. */
  dialect?: 'ext4' | 'ext5';
  /** With a `dialect`, an empty field sends its placeholder unless this is `false`. */
  submitEmptyText?: boolean;
  /** Sent with the fields. They beat a field of the same name; with a `dialect`, the field wins. */
  params?: Params;
  /** Sent with the fields. They beat `params` of the same name; with a `dialect`, `params` win. */
  baseParams?: Params;
  headers?: Record<string, string>;
  /** Whether to send the header `X-Requested-With`. Default: only with a `dialect`. */
  useDefaultXhrHeader?: boolean;
  /** In milliseconds. Default: 30,000. */
  timeout?: number;
  connection?: Connection;
  /** Reads the reply to a load, whose first row gives the values. */
  reader?: ReaderConfig;
  /** Reads the reply to a submit, whose rows are errors with an `id` and a `msg`. */
  errorReader?: ReaderConfig;
  /** Finds the server's own words in a refusal whose shape is not a known one. */
  readError?: ErrorReader;
  /** Shown while the form waits. */
  waitText?: string;
  /** After a submit succeeds, go back to the first values. */
  resetOnSuccess?: boolean;
  signal?: AbortSignal;
}

/** The date format of Ext JS's forms. */
export const EXT_DATE = 'm/d/Y';
/** The time format of Ext JS's forms. */
export const EXT_TIME = 'g:i A';

export const paramsOf = ({ params, baseParams, dialect }: FormRequest): Params =>
  dialect ? localDates({ ...baseParams, ...params }) : { ...params, ...baseParams };
