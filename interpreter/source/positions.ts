const TAB_WIDTH = 8;

/** Converts between R's lines and columns and offsets into the code. */
export class Positions {
  private readonly code: string;
  private readonly lineStarts = [0];
  private readonly columns = new Map<number, number[]>();

  constructor(code: string) {
    this.code = code;
    for (const { index } of code.matchAll(/\n/g)) this.lineStarts.push(index + 1);
  }

  /** Where the character at R's column starts. R counts characters, and tabs to the next stop. */
  start(line: number, column: number): number {
    if (line > this.lineStarts.length) return this.code.length;
    const offsets = this.columnsOf(Math.max(1, line));
    return offsets[Math.max(0, Math.min(column - 1, offsets.length - 1))];
  }

  end(line: number, column: number): number {
    const start = this.start(line, column);
    const width = (this.code.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    return Math.min(this.code.length, start + width);
  }

  lineOf(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The column as an editor shows it: a count of characters. */
  columnOf(offset: number): number {
    return [...this.code.slice(this.lineStarts[this.lineOf(offset) - 1], offset)].length + 1;
  }

  private columnsOf(line: number): number[] {
    const known = this.columns.get(line);
    if (known) return known;
    const offsets: number[] = [];
    let offset = this.lineStarts[line - 1];
    const end = (this.lineStarts[line] ?? this.code.length + 1) - 1;
    for (const character of this.code.slice(offset, end)) {
      do offsets.push(offset);
      while (character === '\t' && offsets.length % TAB_WIDTH !== 0);
      offset += character.length;
    }
    offsets.push(offset);
    this.columns.set(line, offsets);
    return offsets;
  }
}
