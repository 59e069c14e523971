export const PROGRAM = 'r-inside-out';

/** Resolves once the text has been handed on, so that a slow reader holds back a big output. */
export function write(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** Ends the text with a newline, unless it is empty or has one. */
export function writeLine(text: string): Promise<void> {
  return write(text === '' || text.endsWith('\n') ? text : `${text}\n`);
}

export function complain(message: string): void {
  process.stderr.write(`${PROGRAM}: ${message}\n`);
}

/** A reader such as `head` may leave early. That is no fault; a full disk is. */
export function exitWhenOutputFails(faultStatus: number): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    complain(`cannot write the output: ${error.message}`);
    process.exit(faultStatus);
  });
  process.stderr.on('error', () => {
    // There is nowhere left to complain, and the results can still be written.
  });
}
