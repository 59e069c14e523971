import type { CVariableName, RExports } from './exports.ts';

const decoder = new TextDecoder();
const encoder = new TextEncoder();
const PAGE_BYTES = 65536;

/** R's linear memory, with views that follow it as it grows. */
export class Memory {
  bytes!: Uint8Array;
  words!: Uint32Array;
  private readonly exports: RExports;
  private readonly onGrown: () => void;

  constructor(exports: RExports, onGrown: () => void) {
    this.exports = exports;
    this.onGrown = onGrown;
    this.growTo(0);
  }

  growTo(size: number): void {
    const { memory } = this.exports;
    const missing = size - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.bytes = new Uint8Array(memory.buffer);
    this.words = new Uint32Array(memory.buffer);
    this.onGrown();
  }

  word(address: number): number {
    return this.words[address >>> 2];
  }

  setWord(address: number, value: number): void {
    this.words[address >>> 2] = value;
  }

  variable(name: CVariableName): number {
    return this.word(this.exports[name].value);
  }

  setVariable(name: CVariableName, value: number): void {
    this.setWord(this.exports[name].value, value);
  }

  text(address: number, length = this.bytes.indexOf(0, address) - address): string {
    return decoder.decode(this.bytes.subarray(address, address + length));
  }

  /** Copies text into memory as a C string. It lasts until it is freed or R is reset. */
  allocateText(text: string): { address: number; length: number } {
    const encoded = encoder.encode(text);
    const address = this.exports.calloc(encoded.length + 1, 1);
    this.bytes.set(encoded, address);
    return { address, length: encoded.length };
  }
}
