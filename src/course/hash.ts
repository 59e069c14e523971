import { createHash } from 'node:crypto';

export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20);
}

/** A shuffle that is the same in every build and owes nothing to the order it was given. */
export function shuffled<Item>(items: Item[], seed: string, text: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, rank: hashOf(seed, text(item)) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .map(({ item }) => item);
}
