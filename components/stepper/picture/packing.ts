import { GAP } from './metrics.ts';

/** Something that needs `height` from step `first` to step `last`. */
export interface Block {
  first: number;
  last: number;
  height: number;
}

/**
 * Gives each block, in order of appearance, the highest place that is free for its whole life
 * and not above its ceiling. Returns each one's distance from the top.
 */
export function pack<Item extends Block>(
  blocks: readonly Item[],
  ceiling: (block: Item) => number,
): Map<Item, number> {
  const tops = new Map<Item, number>();
  let living: { block: Block; top: number }[] = [];
  for (const block of blocks.toSorted((a, b) => a.first - b.first)) {
    living = living.filter((other) => other.block.last >= block.first);
    let top = ceiling(block);
    for (const other of living.sort((a, b) => a.top - b.top)) {
      if (top + block.height + GAP <= other.top) break;
      top = Math.max(top, other.top + other.block.height + GAP);
    }
    living.push({ block, top });
    tops.set(block, top);
  }
  return tops;
}

/** Gives each interval the lowest lane in which it meets none that came before it. */
export function assignLanes(intervals: readonly { from: number; to: number }[]): number[] {
  const lanes: { from: number; to: number }[][] = [];
  return intervals.map((interval) => {
    const isFree = (lane: (typeof lanes)[number]): boolean =>
      lane.every(({ from, to }) => to < interval.from || from > interval.to);
    const free = lanes.findIndex(isFree);
    if (free < 0) return lanes.push([interval]) - 1;
    lanes[free].push(interval);
    return free;
  });
}
