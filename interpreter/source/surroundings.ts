import type { Pasted } from './pasted.ts';

// What stood around the code where it was copied: a console's prompts and output, or Markdown's fences.

const PROMPT = /^[ \t\u00A0]*>[ \u00A0]?/;
const CONTINUATION = /^[ \t\u00A0]*\+[ \u00A0]?/;
const OUTPUT = /^[ \t]*\[\d+\] /;
const FENCE = /^[ \t]*```+[ \t]*(\w*|\{[^}]*\})[ \t]*$/;

/** Where it is not certain, the line may be the learner's own, with a mistake of another kind. */
type Surroundings = Pasted & { isCertain: boolean };

/** R took the lines before `from`, so a `>` among them is an operator or part of a string. */
function removePrompts(lines: string[], from: number): string[] {
  let inSession = false;
  let afterOutput = false;
  return lines.map((line, index) => {
    if (index >= from && PROMPT.test(line)) {
      [inSession, afterOutput] = [true, false];
      return line.replace(PROMPT, '');
    }
    if (CONTINUATION.test(line) && !afterOutput) return line.replace(CONTINUATION, '');
    afterOutput = inSession || (index >= from && OUTPUT.test(line));
    return afterOutput && line.trim() && !line.startsWith('#') ? `#> ${line}` : line;
  });
}

/** Looks at the line where R stopped. The repair turns R's output into comments. */
export function findSurroundings(code: string, stoppedAt: number): Surroundings | undefined {
  const lines = code.split('\n');
  const before = code.slice(0, stoppedAt).split('\n');
  const index = before.length - 1;
  const line = lines[index];
  const offset = stoppedAt - before[index].length + Math.max(0, line.search(/\S/));
  const mended = (label: string, kept: string[]): Pasted['repair'] => ({
    label,
    code: kept.join('\n'),
  });

  if (FENCE.test(line)) {
    const unfenced = lines.filter((one) => !FENCE.test(one));
    const holdsSession = PROMPT.test(lines[index + 1] ?? '');
    return {
      offset,
      what: 'a Markdown fence',
      advice: 'The lines of backticks are not part of the code.',
      repair: mended('Remove the fences', holdsSession ? removePrompts(unfenced, index) : unfenced),
      isCertain: true,
    };
  }
  const bare = removePrompts(lines, index);
  if (OUTPUT.test(line) && stoppedAt <= offset) {
    return {
      offset,
      what: "a line of R's output",
      advice: 'It is not part of the code.',
      repair: mended('Turn the output into comments', bare),
      isCertain: false,
    };
  }
  const atPrompt = PROMPT.test(line) && stoppedAt <= offset;
  if (!atPrompt && !CONTINUATION.test(line)) return undefined;
  return {
    offset,
    what: `the console's prompt (${code[offset]})`,
    advice: 'The prompts > and + are not part of the code.',
    repair: mended('Remove the prompts', bare),
    isCertain: atPrompt,
  };
}
