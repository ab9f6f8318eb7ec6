// Finds the server's own words in the body of a refusal, in the shapes that the common frameworks use.
import type { FieldErrors } from '../../base/data-error.js';
import { isObject, listOf, type Row } from '../../values/own-keys.js';
import { parsePath, pathReader } from '../../values/path.js';

export interface ServerErrors {
  /** About the request as a whole. */
  reason: string | undefined;
  fieldErrors: FieldErrors;
}

/** A message, and the steps to the value that it is about: none for the whole request. */
export type Complaint = [steps: readonly string[], message: string];

const MAX_DEPTH = 32;
/** The statuses with which a body may be nothing but messages by field. */
const INVALID = [400, 409, 422];
/** Keys that stand for the object that holds them, and not for one of its values. */
const WHOLE = /^(non_?field_?errors|__all__|__root__|_schema|base)$/i;
/** Keys that describe the failure itself, unless they hold a list. */
const ABOUT_FAILURE =
  /^(success|ok|status|(status|error)_?code|code|type|instance|(trace|request)_?id|timestamp|path|url|method|exception|trace|stack)$/i;
const REASON_KEYS = ['message', 'Message', 'msg', 'error_description', 'detail', 'title', 'error'];
const LIST_KEYS = ['errors', 'Errors', 'invalid-params', 'invalid_params', 'violations'];
const MESSAGE_KEYS = [
  'msg',
  'message',
  'detail',
  'reason',
  'defaultMessage',
  'errorMessage',
  'title',
  'error',
];
const REQUEST_PARTS = ['body', 'query', 'path', 'header', 'cookie'];
const PLACE_KEYS = ['field', 'attr', 'path', 'propertyPath', 'propertyName', 'param', 'name'];

/** Many servers answer with just the name of the status, which adds nothing to it. */
const STATUS_NAME =
  /^(Bad Request|Unauthorized|Forbidden|Not Found|Method Not Allowed|Conflict|Gone|Unprocessable (Entity|Content)|Too Many Requests|(Internal )?Server Error|Bad Gateway|Service Unavailable|Gateway Time-?out)\.?$/i;
const NOT_WORDS = /^(?:<(?:!doctype|\?xml|html|head|body|h1|br)\b|\{\s*["'}]|\[\s*["[\]{]|https?:\/\/\S+$)/i;

const isRow = (value: unknown): value is Row => isObject(value) && !Array.isArray(value);

/** The text, if it is fit to show to a user. */
function wordsIn(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  return text && !NOT_WORDS.test(text) ? text : undefined;
}

const firstWords = (row: Row, keys: readonly string[]): string | undefined =>
  keys.map((key) => wordsIn(row[key])).find(Boolean);

/** Reads `lines[1].quantity`, `lines.1.quantity` and `$.lines[1].quantity`. */
export function stepsOf(path: string): string[] {
  return parsePath(path.replace(/^\$(?=$|[.[])/, ''));
}

export function pathOf(steps: readonly string[]): string {
  return steps.map((step, at) => (/^\d+$/.test(step) ? `[${step}]` : at > 0 ? `.${step}` : step)).join('');
}

/** Reads a JSON Pointer, which may be written as a URL's fragment. */
function pointerSteps(pointer: string): string[] {
  if (!/^[#/]/.test(pointer)) return stepsOf(pointer);
  const steps = pointer.split('/').slice(1).filter(Boolean);
  return steps.map((step) => {
    try {
      if (pointer.startsWith('#')) step = decodeURIComponent(step);
    } catch {
      // A stray % stands for itself.
    }
    return step.replaceAll('~1', '/').replaceAll('~0', '~');
  });
}

const namesIn = (list: readonly unknown[]): string[] => list.filter((step) => !isObject(step)).map(String);

/** Where an object with a message says that the fault is. */
function placeIn(item: Row): string[] {
  const { loc, source, pointer } = item;
  if (Array.isArray(loc)) {
    // FastAPI starts with the part of the request, and for broken JSON goes on with an offset.
    if (item.type === 'json_invalid') return [];
    return namesIn(loc.slice(REQUEST_PARTS.includes(loc[0]) ? 1 : 0));
  }
  if (isRow(source) && typeof source.pointer === 'string')
    return pointerSteps(
      source.pointer.replace(/^\/data((?:\/\d+)?)(?:\/attributes|\/relationships)?(?=\/|$)/, '$1'),
    );
  if (typeof pointer === 'string') return pointerSteps(pointer);
  // For Ext JS `id` is the field. For JSON:API, which has `detail` or `title`, it names the error.
  const id = 'msg' in item || 'message' in item ? item.id : undefined;
  const place = [...PLACE_KEYS.map((key) => item[key]), id].find((each) => each ?? false);
  if (Array.isArray(place)) return namesIn(place);
  return typeof place === 'string' ? stepsOf(place) : [];
}

/** Walks messages, lists of them, and objects of them by field. */
function complaintsIn(value: unknown, steps: readonly string[], depth = 0, isItem = false): Complaint[] {
  const words = wordsIn(value);
  if (words) return [[steps, words]];
  if (!isObject(value) || depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => {
      // The errors of a nested list are in the order of its rows, with an empty object for a sound one.
      const isMessage = typeof item === 'string' || (isRow(item) && messagesOf(item).length > 0);
      return complaintsIn(item, isMessage ? steps : [...steps, String(index)], depth + 1, true);
    });
  }
  // Outside a list, `{ title: 'Too long' }` is about a field that is called title.
  const isMessage = isItem || (steps.length > 0 && firstWords(value, ['msg', 'message']));
  const messages = isMessage ? messagesOf(value) : [];
  if (messages.length > 0) {
    const place = steps.length > 0 ? steps : placeIn(value);
    return messages.map((message) => [place, message]);
  }
  return Object.entries(value).flatMap(([key, each]) =>
    complaintsIn(each, [...steps, ...stepsOf(key)], depth + 1),
  );
}

/** What an object says if it is one error, such as `{ field, message }`, and not errors by field. */
function messagesOf(item: Row): string[] {
  const words = firstWords(item, MESSAGE_KEYS);
  if (words) return [words];
  const isPlaced = typeof (item.field ?? item.id) === 'string';
  return isPlaced ? listOf(item.msg ?? item.message).flatMap((each) => wordsIn(each) ?? []) : [];
}

/** ASP.NET Web API starts each key with the name of the action's parameter. */
function modelStateIn(state: Row): Complaint[] {
  return complaintsIn(state, []).map(([steps, message]) => [
    steps.length > 1 && /^[a-z]/.test(steps[0]) ? steps.slice(1) : steps,
    message,
  ]);
}

/** A body that is itself the errors by field, as Django REST Framework and Rails send. */
function bareComplaints(reply: Row, hasReason: boolean): Complaint[] {
  const entries = Object.entries(reply).filter(([key, value]) => {
    // Beside a reason, other members are mostly details for a program, such as a list of links.
    if (hasReason)
      return Array.isArray(value) && value.every((each) => typeof each === 'string' && /\s/.test(each));
    return isObject(value) || !ABOUT_FAILURE.test(key);
  });
  return complaintsIn(Object.fromEntries(entries), []);
}

function listedIn(reply: Row, isInvalid: boolean, hasReason: boolean): Complaint[] {
  const state = reply.ModelState ?? reply.modelState;
  if (isRow(state)) return modelStateIn(state);
  const listKey = LIST_KEYS.find((key) => reply[key]);
  if (listKey) return complaintsIn(reply[listKey], []);
  const { detail, error, message } = reply;
  const isAlone = Object.values(reply).filter(isObject).length === 1;
  const hasPlaces = Array.isArray(detail) && detail.some((each) => isRow(each) && 'loc' in each);
  if (hasPlaces) return complaintsIn(detail, []);
  if (isAlone && Array.isArray(detail ?? error)) return complaintsIn(detail ?? error, []);
  if (Array.isArray(message) && (!isInvalid || 'statusCode' in reply)) return complaintsIn(message, []);
  return isInvalid ? bareComplaints(reply, hasReason) : [];
}

/** Joins the messages about the whole request, and lists the others by path. */
export function gather(complaints: readonly Complaint[]): ServerErrors {
  const byPath = new Map<string, Set<string>>();
  for (const [steps, message] of complaints) {
    const path = pathOf(steps);
    byPath.set(path, (byPath.get(path) ?? new Set<string>()).add(message));
  }
  const reason = [...(byPath.get('') ?? [])].filter((text) => !STATUS_NAME.test(text)).join(' ');
  byPath.delete('');
  const fieldErrors = Object.fromEntries([...byPath].map(([path, messages]) => [path, [...messages]]));
  return { reason: reason || undefined, fieldErrors };
}

/**
 * `reply` is a parsed body. `status` is its HTTP status, if that is what says that it is a refusal: only then
 * can the body itself be errors by field.
 */
export function readServerErrors(
  reply: unknown,
  { status, messageProperty }: { status?: number; messageProperty?: string } = {},
): ServerErrors {
  const isInvalid = status !== undefined && INVALID.includes(status);
  let summary: string | undefined;
  let found: Complaint[];
  if (isRow(reply)) {
    const wrapped = [reply.error, reply.detail].find(isRow);
    const isWrapper = wrapped && Object.keys(reply).every((key) => !Array.isArray(reply[key]));
    const body = isWrapper && !reply.errors ? wrapped : reply;
    const named = messageProperty ? listOf(pathReader(messageProperty)(reply)).map(wordsIn) : [];
    summary =
      named.filter(Boolean).join(' ') ||
      (firstWords(reply, REASON_KEYS) ?? (wrapped && firstWords(wrapped, REASON_KEYS)));
    found = listedIn(body, isInvalid, summary !== undefined);
  } else found = complaintsIn(reply, []);

  const complaints = found.map(([steps, message]): Complaint => {
    return [WHOLE.test(steps.at(-1) ?? '') ? steps.slice(0, -1) : steps, message];
  });
  // Laravel's summary repeats its first error, and ASP.NET's only says that there are some.
  const isRepeat = complaints.some(([, message]) => summary?.replace(/ \(.*\)$/, '') === message);
  return gather(summary && !isRepeat ? [[[], summary], ...complaints] : complaints);
}
