// LZ4: bare blocks in Parquet, and frames of them in Arrow.
import type { Steps } from '../../../base/steps.js';
import { need } from './reading.js';

const FRAME_MAGIC = 0x184d2204;
/** The flags of a frame, for what it has besides its blocks. */
const HAS = { dictionaryId: 1, size: 8, blockChecksums: 16 };
const STEP_SIZE = 2 ** 18;

/** Unpacks a block into `output` from `filled` on, and gives how far that is then filled. */
function* unpackBlock(packed: Uint8Array, output: Uint8Array, filled: number): Steps<number> {
  let at = 0;
  const lengthFrom = (nibble: number): number => {
    if (nibble < 15) return nibble;
    do nibble += packed[at];
    while (packed[at++] === 255);
    return nibble;
  };
  const unpackUpTo = (goal: number): void => {
    while (at < packed.length && filled < goal) {
      const token = packed[at++];
      const end = lengthFrom(token >> 4) + at;
      need(end <= packed.length && filled + end - at <= output.length, 'LZ4 literals run over.');
      while (at < end) output[filled++] = packed[at++];
      if (at === packed.length) return;
      const distance = packed[at++] | (packed[at++] << 8);
      const matchEnd = filled + lengthFrom(token & 15) + 4;
      need(distance > 0 && distance <= filled && matchEnd <= output.length, 'An LZ4 match runs over.');
      for (; filled < matchEnd; filled++) output[filled] = output[filled - distance];
    }
  };
  while (at < packed.length) {
    unpackUpTo(filled + STEP_SIZE);
    yield filled / output.length;
  }
  return filled;
}

/** Fills `output`, exactly. */
export function* unpackLz4Block(packed: Uint8Array, output: Uint8Array): Steps {
  need((yield* unpackBlock(packed, output, 0)) === output.length, 'LZ4 data ends early.');
}

/** Fills `output`, exactly. */
export function* unpackLz4Frame(packed: Uint8Array, output: Uint8Array): Steps {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  need(view.getUint32(0, true) === FRAME_MAGIC, 'An LZ4 frame does not start as one.');
  const flags = packed[4];
  let at = 7 + (flags & HAS.size ? 8 : 0) + (flags & HAS.dictionaryId ? 4 : 0);
  let filled = 0;
  for (let header; (header = view.getInt32(at, true));) {
    const block = packed.subarray((at += 4), (at += header & 0x7fffffff));
    // The highest bit marks a block that was left as it is.
    if (header > 0) filled = yield* unpackBlock(block, output, filled);
    else {
      output.set(block, filled);
      filled += block.length;
    }
    if (flags & HAS.blockChecksums) at += 4;
  }
  need(filled === output.length, 'LZ4 data ends early.');
}
