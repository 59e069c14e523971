export type Unit = 'ms' | 'kB' | 'MB' | 'shift';

export interface Row {
  measure: string;
  /** Sizes are given in bytes. */
  unit: Unit;
  ours: number;
  baseline?: { value: number; of: string };
  /** The most that `ours` may be, or its ratio to the baseline. */
  target?: { value: number } | { ratio: number };
}

const SCALES: Partial<Record<Unit, number>> = { kB: 1e3, MB: 1e6 };
const figures = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 });

export function stockWebR(value: number): Row['baseline'] {
  return { value, of: 'webR' };
}

function amount(value: number, unit: Unit): string {
  const figure = figures.format(value / (SCALES[unit] ?? 1));
  return unit === 'shift' ? figure : `${figure} ${unit}`;
}

function judgement({ unit, ours, baseline, target }: Row): [string, string] {
  if (!target) return ['', ''];
  const isRatio = 'ratio' in target;
  const most = isRatio ? target.ratio * baseline!.value : target.value;
  const limit = isRatio ? `${target.ratio}×` : amount(most, unit);
  return [most === 0 ? '0' : `≤ ${limit}`, ours <= most ? 'yes' : '**no**'];
}

function cells(row: Row): string[] {
  const { measure, unit, ours, baseline } = row;
  return [
    measure,
    amount(ours, unit),
    baseline ? `${amount(baseline.value, unit)} (${baseline.of})` : '',
    baseline ? figures.format(ours / baseline.value) : '',
    ...judgement(row),
  ];
}

export function markdownTable(rows: Row[]): string {
  const header = ['Measure', 'Ours', 'Baseline', 'Ratio', 'Target', 'Met'];
  const lines = [header, header.map(() => '---'), ...rows.map(cells)];
  return lines.map((line) => `| ${line.join(' | ')} |`).join('\n');
}
