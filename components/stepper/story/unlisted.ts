import type { Span } from '../../../interpreter/run.ts';
import type { Frame } from '../../../interpreter/trace/types.ts';
import type { Story } from './story.ts';

function isSameSpan(one: Span | null | undefined, other: Span): boolean {
  return one?.from === other.from && one.to === other.to;
}

/** `call` may have been cut short. */
function isWrittenAs({ call }: Frame, text: string): boolean {
  return call.endsWith('…') ? text.startsWith(call.slice(0, -1)) : text === call;
}

/** Some of R's own functions evaluate code in an environment of their own, in mid-statement. */
function isDetour({ trace, labels }: Story, index: number, span: Span): boolean {
  const { current, frames } = trace.steps[index];
  if (labels.get(current)?.kind !== 'plain') return false;
  const outer = trace.steps
    .slice(0, index)
    .findLast((step) => step.event === 'statement' && step.frames.length < frames.length);
  return isSameSpan(outer?.span, span);
}

/**
 * Code from a set-up, a sourced file or `substitute()` has no place in the listing, so its steps
 * point at the call that led to it. That call is already on the stack, and is not what runs next.
 */
export function runsUnlistedCode(story: Story, index: number): boolean {
  const { code, labels, trace } = story;
  const { span, frames } = trace.steps[index];
  if (!span || isDetour(story, index, span)) return true;
  const text = code.slice(span.from, span.to).replaceAll(/\s+/g, ' ');
  const depth = frames.findIndex(
    (frame) => isWrittenAs(frame, text) || isSameSpan(labels.get(frame.env ?? '')?.calledAt, span),
  );
  if (depth < 0) return false;
  // A recursive function also comes back to a call that is on the stack, and does run it next.
  const running = frames[frames.length - 1];
  const isRecursive = frames.slice(0, depth).some(({ name }) => name === running.name);
  return running.folded || !isRecursive;
}
