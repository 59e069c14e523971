import type { Manifest } from '../manifest.ts';
import { NEXT, PREVIOUS, type Ring } from '../node-links.ts';
import { TYPE } from '../objects.ts';
import type { ColdR } from './cold-start.ts';

// Memory that R has finished with still holds old data, which would only make the download larger.

/** The bytes of data in each of R's classes of small vectors. */
const SMALL_VECTOR_BYTES = [8, 16, 32, 64, 128];
const NODE_BYTES = 32;
const SURVIVOR_BIT = 1 << 24;

/** Straight after a collection, the nodes that follow a new one on R's list are all free. */
function zeroFreeNodes(r: ColdR): void {
  const { c, memory } = r.machine;
  for (const dataBytes of [0, ...SMALL_VECTOR_BYTES]) {
    c.R_gc();
    const { nil } = r.objects;
    const newest = dataBytes === 0 ? c.Rf_cons(nil, nil) : c.Rf_allocVector(TYPE.raw, dataBytes);
    // The list is a ring, whose anchor lies in static memory.
    const heapStart = c.emscripten_stack_get_base();
    for (let node = memory.word(newest + NEXT); node > heapStart;) {
      memory.bytes.fill(0, node + PREVIOUS + 4, node + NODE_BYTES + dataBytes);
      node = memory.word(node + NEXT);
    }
  }
}

function zeroFreeBlocks({ machine: { c } }: ColdR): void {
  const end = c.sbrk(0);
  const blocks: number[] = [];
  for (let size = 2 ** 20; size >= 16; size /= 2) {
    do blocks.push(c.calloc(size, 1));
    while (blocks.at(-1)! + size < end);
  }
  for (const block of blocks) c.free(block);
}

/** Leaves R unable to run: see node-links.ts. */
function shrinkLinks({ machine: { c, memory }, embedded }: ColdR): Ring[] {
  const rings: Ring[] = [];
  const [start, end] = [c.emscripten_stack_get_base(), c.sbrk(0)];
  const staticEnd = c.emscripten_stack_get_end();
  for (let anchor = embedded.end & ~3; anchor < staticEnd; anchor += 4) {
    const head = memory.word(anchor + NEXT);
    if (head < start || head >= end || memory.word(head + PREVIOUS) !== anchor) continue;
    const nodes: number[] = [];
    for (let node = head; node !== anchor; node = memory.word(node + NEXT)) nodes.push(node);
    // Order matters only on the rings of new and free nodes. In address order, distances repeat.
    if (memory.word(head) & SURVIVOR_BIT) nodes.sort((left, right) => left - right);
    nodes.forEach((node, index) => {
      memory.setWord(node + NEXT, (nodes[index + 1] ?? anchor) - node);
      memory.setWord(node + PREVIOUS, 0);
    });
    memory.setWord(anchor + NEXT, nodes[0]);
    memory.setWord(anchor + PREVIOUS, nodes.at(-1)!);
    rings.push({ anchor, first: nodes[0] });
  }
  return rings;
}

/** The parts of memory that matter: all but R.wasm's embedded files and the empty stack. */
export function saveHeap(r: ColdR): { heap: Uint8Array } & Pick<Manifest, 'heapRanges' | 'rings'> {
  const { c, memory } = r.machine;
  zeroFreeNodes(r);
  zeroFreeBlocks(r);
  c.malloc_trim(0);
  const rings = shrinkLinks(r);
  const aligned = (address: number): number => Math.ceil(address / NODE_BYTES) * NODE_BYTES;
  const heapRanges: Manifest['heapRanges'] = [
    [0, aligned(r.embedded.start)],
    [aligned(r.embedded.end) - NODE_BYTES, aligned(c.emscripten_stack_get_end())],
    [aligned(c.emscripten_stack_get_base()) - NODE_BYTES, aligned(c.sbrk(0))],
  ];
  const heap = new Uint8Array(heapRanges.reduce((size, [from, to]) => size + to - from, 0));
  let at = 0;
  for (const [from, to] of heapRanges) {
    heap.set(memory.bytes.subarray(from, to), at);
    at += to - from;
  }
  return { heap, heapRanges, rings };
}
