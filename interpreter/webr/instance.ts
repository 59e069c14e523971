import { Contexts } from './contexts.ts';
import { compileGlue } from './glue.ts';
import type { FindLibrary } from './linker.ts';
import { Machine, type Callbacks, type MachineCode } from './machine.ts';
import { readPacked, type Manifest, type PackedFile, type ReadPack } from './manifest.ts';
import { restoreLinks } from './node-links.ts';
import { RObjects } from './objects.ts';

/** A started R, saved when the site was built. */
export interface Image extends MachineCode {
  manifest: Manifest;
  readPack: ReadPack;
}

/** Room for a typical run, so that memory seldom has to grow. */
const SPARE_BYTES = 16 * 2 ** 20;

export function libraryFinder(
  libraries: Record<string, PackedFile>,
  readPack: ReadPack,
): FindLibrary {
  const compiled = new Map<string, WebAssembly.Module>();
  return (path) => {
    if (!Object.hasOwn(libraries, path)) return null;
    if (!compiled.has(path)) {
      const bytes = readPacked(readPack, libraries[path]) as Uint8Array<ArrayBuffer>;
      compiled.set(path, new WebAssembly.Module(bytes));
    }
    return compiled.get(path)!;
  };
}

export function installFiles(machine: Machine, files: Manifest['files'], readPack: ReadPack): void {
  for (const [path, file] of Object.entries(files)) {
    machine.files.install(path, file.size, () => readPacked(readPack, file));
  }
  machine.files.seal();
}

/** `readPack` must give the same bytes each time it is asked, since the heap's are mended in place. */
export function openImage(module: WebAssembly.Module, readPack: ReadPack): Image {
  const readText = (pack: string): string => new TextDecoder().decode(readPack(pack));
  const manifest = JSON.parse(readText('manifest')) as Manifest;
  const heap = readPack('heap');
  const words = new Uint32Array(heap.buffer, heap.byteOffset, heap.length / 4);
  const origin = manifest.heapRanges.at(-1)![1] - heap.length;
  for (const ring of manifest.rings) restoreLinks(words, origin, ring);
  const findLibrary = libraryFinder(manifest.libraries, readPack);
  return { module, manifest, readPack, findLibrary, createGlue: compileGlue(readText('glue')) };
}

/** An R that can be put back, in milliseconds, to the moment after it started. */
export class RInstance {
  readonly image: Image;
  readonly machine: Machine;
  readonly objects: RObjects;
  readonly contexts: Contexts;

  constructor(image: Image) {
    const { manifest } = image;
    this.image = image;
    this.machine = new Machine(image);
    const { c, memory, linker } = this.machine;
    memory.growTo(manifest.heapRanges.at(-1)![1] + SPARE_BYTES);
    // Where R.wasm kept its embedded files there is room for a C stack ten times its own.
    const [[, stackEnd], [stackBase]] = manifest.heapRanges;
    c.emscripten_stack_set_limits(stackBase, stackEnd);
    installFiles(this.machine, manifest.files, image.readPack);
    linker.replay(manifest.links);
    this.restoreHeap();
    this.objects = new RObjects(c, memory);
    this.contexts = new Contexts(memory, manifest.probes.context);
  }

  reset(callbacks: Callbacks): void {
    const { machine } = this;
    machine.callbacks = callbacks;
    machine.c.__stack_pointer.value = machine.c.emscripten_stack_get_base();
    this.restoreHeap();
    machine.linker.reset();
    machine.files.reset(this.image.manifest.writableDirectories);
    machine.c.R_setStartTime();
  }

  private restoreHeap(): void {
    const heap = this.image.readPack('heap');
    let at = 0;
    for (const [start, end] of this.image.manifest.heapRanges) {
      this.machine.memory.bytes.set(heap.subarray(at, at + end - start), start);
      at += end - start;
    }
  }
}
