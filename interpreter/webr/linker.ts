import type { RExports } from './exports.ts';
import type { Glue, HostFunction } from './glue.ts';
import { allowedImport } from './imports.ts';
import { forwarderPath, ownExportName, type LinkStep } from './manifest.ts';

export const BLAS = 'libRblas.so';
export const LAPACK = 'libRlapack.so';

interface Library {
  handle: number;
  memoryBase: number;
  imports: WebAssembly.Imports;
  exports: WebAssembly.Exports;
  /** For a forwarder: the library that it stands for, and that one's exports once it is fetched. */
  behind?: { path: string; exports?: WebAssembly.Exports };
}

/** Gives the code of one of R's own shared libraries, or null for any other path. */
export type FindLibrary = (path: string) => WebAssembly.Module | null;

/**
 * Loads shared libraries. Emscripten's own loader would run any file that R code had written, could
 * not put a library back where a saved heap expects it, and could not forget one.
 */
export class Linker {
  readonly steps: LinkStep[] = [];
  /** The function pointer that forwarders call, to be told where the real function is. */
  readonly resolver: number;
  private readonly resolvedSlot: number;
  private libraries: Library[] = [];
  private readonly slots = new Map<unknown, number>();
  private readonly table: WebAssembly.Table;
  private nextSlot: number;
  private kept = { libraries: 0, slots: 0, steps: 0 };
  private readonly main: RExports & WebAssembly.Exports;
  private readonly glue: Glue;
  private readonly findLibrary: FindLibrary;

  constructor(main: RExports, glue: Glue, findLibrary: FindLibrary) {
    this.main = main as RExports & WebAssembly.Exports;
    this.glue = glue;
    this.findLibrary = findLibrary;
    this.table = main.__indirect_function_table;
    this.nextSlot = this.table.length;
    this.indexSlots(0);
    this.resolvedSlot = this.reserveSlots(1);
    this.resolver = this.addCallback((handle, position) => this.resolve(handle, position), 'iii');
  }

  /** Makes a JavaScript function callable from C, and returns its function pointer. */
  addCallback(callback: HostFunction, signature: string): number {
    return this.pointerTo(this.glue.convertJsFunctionToWasm(callback, signature));
  }

  open(path: string, handle: number): boolean {
    const module = this.findLibrary(path);
    if (!module) return false;
    const { memorySize, memoryAlign } = this.glue.getDylinkMetadata(module);
    const alignment = 2 ** memoryAlign;
    const block = this.main.calloc(memorySize + alignment, 1);
    const memoryBase = Math.ceil(block / alignment) * alignment;
    const { exports } = this.instantiate(module, memoryBase, handle);
    this.steps.push({ library: path, memoryBase, handle });
    (exports.__wasm_apply_data_relocs as HostFunction | undefined)?.();
    (exports.__wasm_call_ctors as HostFunction | undefined)?.();
    return true;
  }

  symbol(handle: number, symbol: string): number {
    const library = this.libraries.findLast((candidate) => candidate.handle === handle);
    if (!library || !Object.hasOwn(library.exports, symbol)) return 0;
    this.steps.push({ handle, symbol });
    return this.addressOf(library.exports[symbol], library.memoryBase);
  }

  /** Rebuilds the table for a saved heap, which already holds the libraries' data. */
  replay(steps: LinkStep[]): void {
    for (const step of steps) {
      if ('symbol' in step) this.symbol(step.handle, step.symbol);
      else this.reopen(step.library, step.memoryBase, step.handle);
    }
    const { libraries, nextSlot } = this;
    this.kept = { libraries: libraries.length, slots: nextSlot, steps: this.steps.length };
  }

  /** Forgets every library loaded since `replay`. */
  reset(): void {
    this.libraries.length = this.kept.libraries;
    this.steps.length = this.kept.steps;
    while (this.nextSlot > this.kept.slots) {
      const slot = --this.nextSlot;
      const entry = this.table.get(slot);
      if (this.slots.get(entry) === slot) this.slots.delete(entry);
      this.table.set(slot, null);
    }
  }

  /** Stands for a function of BLAS or LAPACK, which are fetched when R first calls one. */
  lateImport(name: string): HostFunction {
    const find = (): unknown =>
      this.libraries.find(({ exports }) => name in exports)?.exports[name];
    return (...args) => {
      const isFortran = name.endsWith('_');
      for (const path of [BLAS, LAPACK]) {
        const loaded = this.steps.some((step) => 'library' in step && step.library === path);
        if (isFortran && !loaded && !find()) this.open(path, 0);
      }
      return ((find() as HostFunction | undefined) ?? allowedImport(this.glue, name))(...args);
    };
  }

  private reopen(path: string, memoryBase: number, handle: number): void {
    const forwarder = this.findLibrary(forwarderPath(path));
    const library = this.instantiate(forwarder ?? this.findLibrary(path)!, memoryBase, handle);
    if (forwarder) library.behind = { path };
  }

  /** Gives a pointer, good for one call, to the function that a forwarder's own stands for. */
  private resolve(handle: number, position: number): number {
    const library = this.libraries.find((candidate) => candidate.handle === handle)!;
    const behind = library.behind!;
    behind.exports ??= this.instantiateOver(library, this.findLibrary(behind.path)!);
    this.table.set(this.resolvedSlot, behind.exports[ownExportName(position)]);
    return this.resolvedSlot;
  }

  /** A new instance starts its data afresh, so the data that R is using must be put back. */
  private instantiateOver(forwarder: Library, module: WebAssembly.Module): WebAssembly.Exports {
    const { memorySize } = this.glue.getDylinkMetadata(module);
    const data = new Uint8Array(this.main.memory.buffer, forwarder.memoryBase, memorySize);
    const inUse = data.slice();
    const { exports } = new WebAssembly.Instance(module, forwarder.imports);
    data.set(inUse);
    return exports;
  }

  private instantiate(module: WebAssembly.Module, memoryBase: number, handle: number): Library {
    const tableBase = this.reserveSlots(this.glue.getDylinkMetadata(module).tableSize);
    const provided: Record<string, unknown> = {
      __memory_base: memoryBase,
      __table_base: tableBase,
    };
    const addresses = new Map<string, WebAssembly.Global>();
    const imports: Record<string, Record<string, unknown>> = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module)) {
      imports[group] ??= {};
      if (group.startsWith('GOT.')) {
        addresses.set(name, new WebAssembly.Global({ value: 'i32', mutable: true }));
        imports[group][name] = addresses.get(name);
      } else {
        imports[group][name] = provided[name] ?? this.main[name] ?? this.ownOrLate(name, handle);
      }
    }
    const { exports } = new WebAssembly.Instance(module, imports as WebAssembly.Imports);
    this.indexSlots(tableBase);
    for (const [name, address] of addresses) {
      if (name in this.main) address.value = this.addressOf(this.main[name], 0);
      else if (name in exports) address.value = this.addressOf(exports[name], memoryBase);
    }
    const library = { handle, memoryBase, imports: imports as WebAssembly.Imports, exports };
    this.libraries.push(library);
    return library;
  }

  /** A library may import a function that it defines itself. */
  private ownOrLate(name: string, handle: number): HostFunction {
    const position = this.libraries.length;
    const late = this.lateImport(name);
    return (...args) => {
      const own = this.libraries[position];
      const exports = own?.handle === handle ? (own.behind?.exports ?? own.exports) : {};
      return ((exports[name] as HostFunction | undefined) ?? late)(...args);
    };
  }

  private addressOf(exported: unknown, memoryBase: number): number {
    if (typeof exported === 'function') return this.pointerTo(exported);
    return memoryBase + (exported as { value: number }).value;
  }

  private pointerTo(callable: unknown): number {
    const known = this.slots.get(callable);
    if (known !== undefined) return known;
    const slot = this.reserveSlots(1);
    this.table.set(slot, callable);
    this.slots.set(callable, slot);
    return slot;
  }

  private reserveSlots(count: number): number {
    const first = this.nextSlot;
    this.nextSlot += count;
    if (this.nextSlot > this.table.length) this.table.grow(this.nextSlot - this.table.length);
    return first;
  }

  private indexSlots(from: number): void {
    for (let slot = from; slot < this.nextSlot; slot++) {
      const entry = this.table.get(slot);
      if (entry && !this.slots.has(entry)) this.slots.set(entry, slot);
    }
  }
}
