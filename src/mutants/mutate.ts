import type { SyntaxNode } from './syntax.ts';

export interface Mutant {
  /** Names the change and the code around it, so it survives edits elsewhere in the solution. */
  label: string;
  code: string;
  /** The code that the label quotes, in full. */
  around: string;
}

interface Edit {
  change: string;
  around: SyntaxNode;
  /** What takes the place of `around`. */
  text: string;
  /** What goes before all of the code. */
  lead?: string;
}

const SWAPS = new Map([
  ['<<-', '<-'],
  ['<', '<='],
  ['<=', '<'],
  ['>', '>='],
  ['>=', '>'],
  ['==', '!='],
  ['!=', '=='],
  ['&&', '||'],
  ['||', '&&'],
  ['&', '|'],
  ['|', '&'],
  ['+', '-'],
  ['-', '+'],
  ['*', '/'],
  ['/', '*'],
  ['TRUE', 'FALSE'],
  ['FALSE', 'TRUE'],
]);

const LABEL_LENGTH = 60;

function replacing(node: SyntaxNode, text: string, around: SyntaxNode, change: string): Edit {
  const before = around.text.slice(0, node.from - around.from);
  return { change, around, text: before + text + around.text.slice(node.to - around.from) };
}

function isStatement({ token, parent }: SyntaxNode): boolean {
  if (!token.startsWith('expr') || token === 'exprlist') return false;
  return !parent || parent.token === 'exprlist' || parent.children[0].token === "'{'";
}

/** `call. = FALSE` changes only how R words a message, which no task specifies. */
function isCallFlag(value: SyntaxNode): boolean {
  const siblings = value.parent?.children ?? [];
  return siblings[siblings.indexOf(value) - 2]?.text === 'call.';
}

function changedConstant(text: string): string | undefined {
  const [, digits, suffix] = /^([\d.]+(?:e[-+]?\d+)?)(L?)$/i.exec(text) ?? [];
  if (digits === undefined) return SWAPS.get(text);
  const changed = Number((Number(digits) + 1).toPrecision(15));
  return changed === Number(digits) ? undefined : `${changed}${suffix}`;
}

function editAt(node: SyntaxNode): Edit | undefined {
  if (isStatement(node)) return { change: 'drop', around: node, text: '' };
  const { token, text, parent } = node;
  if (!parent || node.children.length > 0) return undefined;
  const outer = parent.parent ?? parent;

  if (token === 'NUM_CONST') {
    const changed = isCallFlag(parent) ? undefined : changedConstant(text);
    return changed ? replacing(node, changed, outer, `${text} to ${changed}`) : undefined;
  }
  if (token === 'LBB') {
    const single = replacing(node, '[', parent, '[[ to [');
    return { ...single, text: single.text.slice(0, -1) };
  }
  if (token === "'!'") return replacing(node, '', parent, 'remove !');
  if (token === 'SYMBOL_FUNCTION_CALL' && text === 'invisible') {
    return replacing(parent, '', outer, 'remove invisible');
  }
  const swapped = SWAPS.get(text);
  // The spaces keep `x<+1` from becoming an assignment.
  return swapped ? replacing(node, ` ${swapped} `, parent, `${text} to ${swapped}`) : undefined;
}

function isInFunction({ parent }: SyntaxNode): boolean {
  if (!parent) return false;
  return ['function', '\\'].includes(parent.children[0].text) || isInFunction(parent);
}

function readsVariable(node: SyntaxNode): boolean {
  return node.token === 'SYMBOL' || node.children.some(readsVariable);
}

/** Makes a function's own state once, at the top level, so that all its calls share it. */
function sharingAt(node: SyntaxNode, nodes: readonly SyntaxNode[]): Edit | undefined {
  const [name, arrow, value] = node.children;
  if (arrow?.text !== '<-' || !isStatement(node) || !isInFunction(node)) return undefined;
  if (readsVariable(value)) return undefined;
  // Any other value would be copied by the call that changes it.
  const isState =
    value.text.startsWith('new.env(') ||
    nodes.some(({ children: [target, operator] }) => {
      return operator?.text === '<<-' && target.text.split(/[[$]/)[0] === name.text;
    });
  return isState ? { change: 'share', around: node, text: '', lead: `${node.text}\n` } : undefined;
}

function excerpt(code: string): string {
  const short = code.split('\n')[0].slice(0, LABEL_LENGTH).trimEnd();
  return short === code ? short : `${short} ...`;
}

/** Each variant of the code that differs from it by one small fault. */
export function mutantsOf(code: string, nodes: readonly SyntaxNode[]): Mutant[] {
  const seen = new Map<string, number>();
  return nodes
    .flatMap((node) => [editAt(node), sharingAt(node, nodes)].filter((edit) => edit !== undefined))
    .map(({ change, around, text, lead = '' }) => {
      const label = `${change}: ${excerpt(around.text)}`;
      const count = (seen.get(label) ?? 0) + 1;
      seen.set(label, count);
      const rest = code.slice(around.to);
      return {
        label: count === 1 ? label : `${label} (${count})`,
        code: lead + code.slice(0, around.from) + text + (text ? rest : rest.replace(/^ *;/, '')),
        around: around.text,
      };
    });
}
