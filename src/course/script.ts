import { messageOf } from '../../interpreter/message-of.ts';

/** Runs an author's npm script, whose `main` says whether all is well. Failures get no stack trace. */
export async function runScript(usage: string, main: () => Promise<boolean>): Promise<void> {
  if (process.argv.includes('--help')) {
    console.log(`Usage: ${usage}`);
    return;
  }
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    const isMisuse = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
    console.error(isMisuse ? `Usage: ${usage}` : messageOf(error));
    process.exitCode = isMisuse ? 2 : 1;
  }
}
