import type { Point } from './metrics.ts';
import { assignLanes } from './packing.ts';

/** Links of one kind to one target, which share a lane and an arrowhead. */
export interface Bundle {
  /** The height at which each link enters the gutter. */
  starts: number[];
  end: Point;
}

/** Room for an arrowhead and a bend before the first lane. */
const CLEARANCE = 18;
const WIDEST_PITCH = 14;

/** The x of each bundle's lane. Short bundles go innermost, which avoids most crossings. */
export function laneXs<Item extends Bundle>(
  bundles: readonly Item[],
  left: number,
  right: number,
): Map<Item, number> {
  const spans = bundles
    .map((bundle) => {
      const ys = [bundle.end.y, ...bundle.starts];
      return { bundle, from: Math.min(...ys) - 3, to: Math.max(...ys) + 3 };
    })
    .sort((a, b) => a.to - a.from - (b.to - b.from));
  const lanes = assignLanes(spans);
  const room = right - left - CLEARANCE - 2;
  const pitch = Math.min(WIDEST_PITCH, room / Math.max(1, ...lanes));
  const xOf = (lane: number): number => Math.round(left + CLEARANCE + lane * pitch);
  return new Map(spans.map(({ bundle }, index) => [bundle, xOf(lanes[index])]));
}
