import { LIMITS } from '../../../interpreter/limits.ts';
import type { RunResult } from '../../../interpreter/run.ts';
import { transcriptText } from '../../../interpreter/transcript.ts';
import { EXIT, parseJobArguments, withClient, type Command } from '../command.ts';
import { forEachSource, requireFiles } from '../files.ts';
import { write, writeLine } from '../output.ts';

export function refused(text: string): RunResult {
  return {
    status: 'refused',
    entries: [{ kind: 'note', text, expression: null }],
    expressions: [],
  };
}

export async function writeHeading(file: string, files: string[]): Promise<void> {
  if (files.length > 1) await writeLine(`==> ${file} <==`);
}

export const run: Command = {
  summary: 'Run each R file in a clean R, as the course does',
  help: `run FILE... [--timeout S] [--json]

Runs each file as if typed at a new R console, and prints the transcript without the code.
A FILE of - is standard input.

  --timeout S  Stop each file after S seconds (default ${LIMITS.runSeconds})
  --json       Print {file, status, text} on one line for each file;
               status is ok, error, timeout or refused`,

  run(args, host) {
    const { operands: files, json, timeoutSeconds } = parseJobArguments(args);
    requireFiles(files);
    return withClient(host, (client) =>
      forEachSource(files, async (source) => {
        const { status, entries } =
          'code' in source
            ? await client.run({ code: source.code, timeoutSeconds })
            : refused(source.refusal);
        const text = transcriptText(entries);
        if (json) {
          await writeLine(JSON.stringify({ file: source.file, status, text }));
        } else {
          await writeHeading(source.file, files);
          await (files.length > 1 ? writeLine(text) : write(text));
        }
        return status === 'ok' ? EXIT.fine : EXIT.failed;
      }),
    );
  },
};
