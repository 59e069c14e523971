import { readFileSync } from 'node:fs';
import { transcriptText } from '../../interpreter/transcript.ts';
import type { Runner } from '../course/runner.ts';

/** A node of R's parse data. `from` and `to` are offsets into the code. */
export interface SyntaxNode {
  /** R's name for it, such as `expr`, `LEFT_ASSIGN` or `'{'`. */
  token: string;
  from: number;
  to: number;
  text: string;
  parent?: SyntaxNode;
  children: SyntaxNode[];
}

const PARSE_DATA = readFileSync(new URL('parse-data.R', import.meta.url), 'utf8');

/** Every node, in the order of the code. */
export async function parseR(code: string, runner: Runner): Promise<SyntaxNode[]> {
  // With no tabs or wide characters, R's columns count as JavaScript's offsets do.
  const plain = code.replaceAll('\t', ' ').replace(/[\u0080-\uffff]/g, 'x');
  const result = await runner.run({ code: PARSE_DATA, files: { 'solution.R': `${plain}\n` } });
  const table = transcriptText(result.entries).trim();
  if (result.status !== 'ok') throw new Error(`R could not parse it: ${table}`);

  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const rows = table.split('\n').map((row) => {
    const [id, parentId, token, line1, column1, line2, column2] = row.split(' ');
    const from = lineStarts[Number(line1) - 1] + Number(column1) - 1;
    const to = lineStarts[Number(line2) - 1] + Number(column2);
    const node: SyntaxNode = { token, from, to, text: code.slice(from, to), children: [] };
    return { id, parentId, node };
  });
  const byId = new Map(rows.map(({ id, node }) => [id, node]));
  for (const { parentId, node } of rows) {
    node.parent = byId.get(parentId);
    node.parent?.children.push(node);
  }
  return rows.map(({ node }) => node);
}
