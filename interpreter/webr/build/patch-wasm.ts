import { EVAL_HOOK } from '../manifest.ts';

const SECTION = { function: 3, export: 7, code: 10, data: 11, dataCount: 12 };

interface Section {
  id: number;
  body: Uint8Array;
}

class Reader {
  at = 0;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  /** A length and then that many bytes. */
  sized(): Uint8Array {
    const size = this.number();
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at);
  }
}

/** LEB128, padded where needed so that it reads the same signed or unsigned. */
function encode(value: number): number[] {
  return value < 0x40 ? [value] : [(value & 0x7f) | 0x80, ...encode(value >>> 7)];
}

function join(...parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

function rewriteSections(
  wasm: Uint8Array,
  rewrite: (sections: Section[]) => Section[],
): Uint8Array<ArrayBuffer> {
  const reader = new Reader(wasm);
  const sections: Section[] = [];
  for (reader.at = 8; reader.at < wasm.length; ) {
    sections.push({ id: reader.number(), body: reader.sized() });
  }
  const parts = rewrite(sections).flatMap(({ id, body }) => [[id], encode(body.length), body]);
  return join(wasm.subarray(0, 8), ...parts);
}

function exportedIndex(exports: Uint8Array, name: string): number {
  const reader = new Reader(exports);
  const decoder = new TextDecoder();
  for (let left = reader.number(); left > 0; left--) {
    const found = decoder.decode(reader.sized()) === name;
    reader.number();
    const index = reader.number();
    if (found) return index;
  }
  throw new Error(`webR's R.wasm has changed: it does not export ${name}.`);
}

/** `if (sp < watermark) { if (!bypass) return hook(expr, env); bypass = 0; }` */
function hookInstructions(stackPointer: number, type: number): number[] {
  const constant = (value: number): number[] => [0x41, ...encode(value)];
  const load = (address: number): number[] => [...constant(address), 0x28, 2, 0];
  const [lessThan, isZero, end, returnNow] = [0x49, 0x45, 0x0b, 0x0f];
  const beginIf = [0x04, 0x40];
  const bothArguments = [0x20, 0, 0x20, 1];
  const callIndirect = [0x11, ...encode(type), 0];
  const store = [0x36, 2, 0];
  return [
    [0x23, ...encode(stackPointer), ...load(EVAL_HOOK.watermark), lessThan, ...beginIf],
    [...load(EVAL_HOOK.bypass), isZero, ...beginIf],
    [...bothArguments, ...load(EVAL_HOOK.pointer), ...callIndirect, returnNow, end],
    [...constant(EVAL_HOOK.bypass), ...constant(0), ...store, end],
  ].flat();
}

/** Adds a test at the top of R's `eval`. It is the only change made to R's code. */
export function addEvalHook(wasm: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm));
  const importedFunctions = imports.filter(({ kind }) => kind === 'function').length;

  return rewriteSections(wasm, (sections) => {
    const section = (id: number): Section => sections.find((candidate) => candidate.id === id)!;
    const exports = section(SECTION.export).body;
    const position = exportedIndex(exports, 'Rf_eval') - importedFunctions;

    const types = new Reader(section(SECTION.function).body);
    for (let skipped = 0; skipped <= position; skipped++) types.number();
    const hook = hookInstructions(exportedIndex(exports, '__stack_pointer'), types.number());

    const code = section(SECTION.code);
    const bodies = new Reader(code.body);
    bodies.number();
    for (let skipped = 0; skipped < position; skipped++) bodies.sized();
    const before = code.body.subarray(0, bodies.at);
    const body = bodies.sized();

    const locals = new Reader(body);
    for (let left = locals.number() * 2; left > 0; left--) locals.number();
    const hooked = join(body.subarray(0, locals.at), hook, body.subarray(locals.at));
    code.body = join(before, encode(hooked.length), hooked, code.body.subarray(bodies.at));
    return sections;
  });
}

/** Drops the initial contents of memory, which the saved heap replaces. */
export function withoutData(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  return rewriteSections(wasm, (sections) =>
    sections.filter(({ id }) => id !== SECTION.data && id !== SECTION.dataCount),
  );
}
