// R's collector keeps every object on a ring, through two pointers in each. They are half of what a
// saved heap weighs once compressed, so it stores each forward link as a distance and no backward one.

export const NEXT = 12;
export const PREVIOUS = 16;

/** A ring's anchor lies in R's static memory, and is stored as it is. */
export interface Ring {
  anchor: number;
  first: number;
}

/** Rewrites a ring's links in place. `words` holds memory from the address `origin` on. */
export function restoreLinks(words: Uint32Array, origin: number, { anchor, first }: Ring): void {
  let previous = anchor;
  for (let node = first; node !== anchor;) {
    const at = (node - origin + NEXT) >>> 2;
    const next = (node + words[at]) >>> 0;
    words[at] = next;
    words[at + 1] = previous;
    previous = node;
    node = next;
  }
}
