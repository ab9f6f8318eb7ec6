import { inEnglish, type Phrase } from '../../base/phrase.js';
import type { ReaderConfig } from './format-config.js';

/** How a file was read, whether that was guessed or stated. Each member but `warnings` is as the reader's option. */
export interface FileNotes {
  type?: string;
  encoding?: string;
  delimiter?: string;
  /** 0 if there is no header. */
  headerLine?: number;
  sheet?: string;
  /** The names of all the sheets. */
  sheets?: readonly string[];
  /** Whose habits decided a doubtful number or date, if any were in doubt. */
  locale?: string;
  rootProperty?: string;
  warnings: Phrase[];
}

/** The notes of each proxy's last file, which are of use also if reading it failed. */
export const lastNotes = new WeakMap<object, FileNotes>();

/** Tells of something that may not have been read as it was meant. */
export function warn({ options, notes }: { options: ReaderConfig; notes: FileNotes }, warning: Phrase): void {
  notes.warnings.push(warning);
  (options.onWarning ?? console.warn)(inEnglish(warning));
}
