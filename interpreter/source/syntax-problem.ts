import type { SyntaxProblem } from '../run.ts';
import { findPasted } from './pasted.ts';
import { Positions } from './positions.ts';

/** R puts the place first for most errors, and last for those that its tokeniser finds. */
function placeIn(message: string): { line: number; column: number; reason: string } {
  const leading = /^[^:\n]*:?(\d+):(\d+): (.*)/.exec(message);
  if (leading) return { line: Number(leading[1]), column: Number(leading[2]), reason: leading[3] };
  const trailing = / \([^()]*:(\d+):(\d+)\)|\(?(?:at )?line (\d+)\)?/.exec(message);
  const reason = message.replace(trailing?.[0] ?? '', '').trim();
  const line = Number(trailing?.[1] ?? trailing?.[3] ?? 1);
  return { line, column: Number(trailing?.[2] ?? 1), reason };
}

function excerpt(code: string, offset: number): string {
  const from = Math.max(code.slice(0, offset).lastIndexOf('\n') + 1, offset - 60);
  const [line] = code.slice(from, offset + 40).split('\n');
  const indent = code.slice(from, offset).replaceAll(/[^\t]/gu, ' ');
  return `${line}\n${indent}^`;
}

/** Turns R's message about code that it could not parse into a place and a plain statement. */
export function describeSyntaxProblem(code: string, parserMessage: string): SyntaxProblem {
  const positions = new Positions(code);
  const place = placeIn(parserMessage);
  const lastCharacter = Math.max(0, code.trimEnd().length - 1);
  const stoppedAt = Math.min(positions.start(place.line, place.column), lastCharacter);
  // R reads from the top, so what was pasted is the cause only if R got as far as its line.
  const pasted = findPasted(code);
  const cause = pasted && positions.lineOf(pasted.offset) <= place.line ? pasted : undefined;

  const from = cause?.offset ?? stoppedAt;
  const [line, column] = [positions.lineOf(from), positions.columnOf(from)];
  const reason = cause ? `found ${cause.what}. ${cause.advice}` : place.reason;
  const to = Math.min(code.length, from + ((code.codePointAt(from) ?? 0) > 0xffff ? 2 : 1));
  return {
    message: `Error at line ${line}, column ${column}: ${reason}\n${excerpt(code, from)}`,
    line,
    column,
    span: { from, to },
    ...(cause && { repair: cause.repair }),
  };
}
