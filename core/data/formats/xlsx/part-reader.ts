// Reads the XML parts of a workbook as they are unpacked, in slices.
import { Parser } from 'saxen';
import { checkLimit } from '../../../base/limits.js';
import { Pacer } from '../../../base/steps.js';
import { damaged, type Archive } from './archive.js';

export type Attributes = Partial<Record<string, string>>;

/** Names have no prefix, and no namespace is looked at, so Strict workbooks read as others do. */
export interface Listener {
  /** The values of attributes are as written: see `decoded`. */
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Ends the reading early. */
  isDone?(): boolean;
}

const SLICE_BYTES = 2 ** 16;
/** A cell holds 32,767 characters. Far more than that between two tags is not a workbook's. */
const LONGEST_RUN = 2 ** 22;
const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Text without XML's references. saxen's own decoder breaks characters past U+FFFF. */
export function decoded(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (all, code?: string, name = '') => {
    const point = Number(`0${code}`);
    return ENTITIES[name] ?? (point <= 0x10ffff ? String.fromCodePoint(point) : all);
  });
}

/** Text without the `_x000D_` in which a workbook writes what XML cannot hold. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const localName = (name: string): string => (name.length < 3 ? name : name.slice(name.indexOf(':') + 1));

const withNewlines = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

export class PartReader {
  readonly archive: Archive;
  readonly pacer: Pacer;
  /** Hears between slices how many bytes of XML have been read. */
  onPause: ((bytes: number) => void) | undefined;
  #bytes = 0;

  constructor(archive: Archive, signal?: AbortSignal) {
    this.archive = archive;
    this.pacer = new Pacer(signal);
  }

  /** `between` is called after each slice. */
  async read(path: string, listener: Listener, between?: () => Promise<void>): Promise<void> {
    let depth = 0;
    let sinceTag = 0;
    const fail = (error: Error): never => {
      throw damaged(error);
    };
    const parser = new Parser()
      .on('openTag', (name, attributes) => {
        sinceTag = 0;
        if (++depth > 16) checkLimit('depth', depth, 'The data');
        listener.open(localName(name), attributes);
      })
      .on('closeTag', (name) => {
        depth--;
        listener.close?.(localName(name));
      })
      .on('text', (text) => listener.text?.(decoded(withNewlines(text))))
      .on('cdata', (text) => listener.text?.(withNewlines(text)))
      .on('error', fail);

    let decoder: TextDecoder | undefined;
    let rest = '';
    for await (const block of this.archive.read(path)) {
      decoder ??= new TextDecoder(encodingOf(block));
      for (let at = 0; at < block.length; at += SLICE_BYTES) {
        const slice = block.subarray(at, at + SLICE_BYTES);
        const text = decoder.decode(slice, { stream: true });
        if ((sinceTag += text.length) > LONGEST_RUN) throw damaged();
        // saxen ends a tag at a ">" in an attribute whose closing quote has not come yet.
        const cut = text.lastIndexOf('<');
        if (cut >= 0) parser.write(rest + text.slice(0, cut));
        rest = cut >= 0 ? text.slice(cut) : rest + text;
        if (listener.isDone?.()) return;
        this.#bytes += slice.length;
        await between?.();
        await this.pacer.pause(() => this.onPause?.(this.#bytes));
      }
    }
    parser.write(rest).end();
  }
}
