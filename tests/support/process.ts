import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export async function runProcess(
  [command, ...args]: string[],
  { input, ...options }: SpawnOptions & { input?: string } = {},
): Promise<Outcome> {
  const child = spawn(command, args, { ...options, stdio: 'pipe' });
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

/** Starts a command that ends with the test, and waits for its first line. */
export async function startProcess(
  [command, ...args]: string[],
  options: SpawnOptions = {},
): Promise<{ child: ChildProcess; firstLine: string }> {
  const child = spawn(command, args, { ...options, stdio: 'pipe' });
  onTestFinished(() => void child.kill());
  for await (const firstLine of createInterface(child.stdout)) return { child, firstLine };
  throw new Error(`It ended with no output: ${await text(child.stderr)}`);
}

export function jsonLines<Line = Record<string, unknown>>({ stdout }: Outcome): Line[] {
  return stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line) as Line] : []));
}
