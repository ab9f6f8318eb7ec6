// Old workbooks and encrypted ones are not zip files, but compound files: a small file system of sectors.
import { DataError } from '../../../base/data-error.js';
import { phrase } from '../../../base/phrase.js';
import { encrypted } from './archive.js';

const ENTRY_SIZE = 128;

/** Whether the directory has a stream of that name. Its entries start with their names, in UTF-16. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  const wanted = [...`${name}\0`].flatMap((letter) => [letter.charCodeAt(0), 0]);
  const isAt = (at: number): boolean => wanted.every((byte, index) => bytes[at + index] === byte);
  for (let at = 0; at < bytes.length; at += ENTRY_SIZE) if (bytes[at] === wanted[0] && isAt(at)) return true;
  return false;
}

/** Why a file that is not a zip file cannot be read. */
export function refusalOf(bytes: Uint8Array): DataError {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    if (hasStream(bytes, 'EncryptedPackage')) return encrypted();
    if (hasStream(bytes, 'Workbook') || hasStream(bytes, 'Book'))
      return new DataError('parse', phrase('The workbook is in the old xls format. Save it as xlsx or CSV.'));
  }
  return new DataError('parse', phrase('The file is not an xlsx workbook.'));
}
