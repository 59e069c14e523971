import { unpackHeap } from './heap-format.ts';
import type { Range } from './manifest.ts';
import type { Memory } from './memory.ts';

/** R's memory as it was after start-up. It is unpacked once, and copied from then on. */
export class SavedHeap {
  private pack: Uint8Array | undefined;
  private copies: Uint8Array[] = [];
  private readonly ranges: Range[];

  constructor(pack: Uint8Array, ranges: Range[]) {
    this.pack = pack;
    this.ranges = ranges;
  }

  /** The first memory that it is given must still hold only zeros. */
  restore({ bytes }: Memory): void {
    if (this.pack) {
      unpackHeap(this.pack, bytes);
      this.pack = undefined;
      this.copies = this.ranges.map(([start, end]) => bytes.slice(start, end));
    } else {
      this.ranges.forEach(([start], index) => bytes.set(this.copies[index], start));
    }
  }
}
