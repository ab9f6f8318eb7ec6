import { Decompress } from 'fzstd';
import type { Steps } from '../../../base/steps.js';
import { need } from './reading.js';

const PIECE = 2 ** 14;
/** Zstandard's own tools refuse a larger window too, unless they are told otherwise. */
const LARGEST_WINDOW = 2 ** 27;

/** How much memory the frame's header asks for. */
function windowOf(packed: Uint8Array): number {
  const flags = packed[4];
  const isOneSegment = flags & 0x20;
  if (!isOneSegment) return 2 ** (10 + (packed[5] >> 3));
  const start = 5 + [0, 1, 2, 4][flags & 3];
  return packed.subarray(start, start + 2 ** (flags >> 6)).reduceRight((size, byte) => size * 256 + byte, 0);
}

/** Fills `output`, exactly. */
export function* unpackZstd(packed: Uint8Array, output: Uint8Array): Steps {
  need(windowOf(packed) <= Math.max(LARGEST_WINDOW, output.length), 'A Zstandard window is too large.');
  let filled = 0;
  const stream = new Decompress((block) => {
    output.set(block, filled);
    filled += block.length;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
    yield at / packed.length;
  }
  need(filled === output.length, 'Zstandard data ends early.');
}
