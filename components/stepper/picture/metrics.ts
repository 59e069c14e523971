// The picture's geometry, in pixels. styles/picture.css sets the matching font size and padding.

/** The width of one character of the code font. */
export const CELL = 7.5;
export const HEADER = 28;
export const ROW = 24;
/** What a second line adds to a row. */
export const EXTRA_LINE = 17;
/** The room below a box's last row. */
export const FOOT = 4;
/** A box's borders and side padding together. */
export const SIDES = 24;
/** Between boxes: enough for a short arrow and a tag. */
export const GAP = 22;
/** How far a parent link runs from its box's left edge. */
export const SPINE = 10;
/** How far a caller link starts from its box's right edge. */
export const CALLER_INSET = 16;

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export function cellsIn(boxWidth: number): number {
  return Math.floor((boxWidth - SIDES) / CELL);
}
