import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { transcriptText } from '../../../interpreter/transcript.ts';
import { r } from '../../support/r.ts';

const text = async (code) => transcriptText((await r.run({ code })).entries);

const MISCHIEF = [
  'x <- 1; options(digits = 3, warn = 2)',
  'attach(list(pi = 3))',
  'library(splines); bs(1:5)',
  'setClass("Thing", representation(x = "numeric"))',
  'sink("out.txt"); print(1)',
  'writeLines("a", "note.txt"); dir.create("d"); setwd("d"); writeLines("b", tempfile())',
  'unlink(tempdir(), recursive = TRUE); Sys.umask("777"); Sys.chmod(".", "000")',
  'lockEnvironment(globalenv())',
  'unlockBinding("sum", baseenv()); assign("sum", function(...) 0, baseenv())',
  'registerS3method("print", "numeric", function(x, ...) cat("gone"))',
  'globalCallingHandlers(message = function(m) cat("heard")); addTaskCallback(function(...) TRUE)',
  'set.seed(1); RNGkind("Wichmann-Hill")',
  'Sys.setenv(COLOUR = "red", TZ = "Asia/Tokyo"); Sys.setlocale("LC_ALL", "C")',
  'con <- file("open.txt", "w"); solve(matrix(2))',
  'try(writeLines("x", file.path(R.home(), "library/base/DESCRIPTION")))',
  'compiler::enableJIT(3); f <- function() f(); f()',
  'quit()',
];

const SURVEY = `ls(all.names = TRUE); pi; search(); loadedNamespaces(); getOption("warn")
  isClass("Thing"); sink.number(); getwd(); list.files(recursive = TRUE, include.dirs = TRUE)
  dir.exists(tempdir()); list.files(tempdir()); Sys.umask(); y <- sum(1, 2); y; message("m")
  getTaskCallbackNames(); RNGkind(); Sys.getenv(c("COLOUR", "TZ")); nchar("é")
  nrow(showConnections()); packageDescription("base")$Package; compiler::enableJIT(-1)
  names(getLoadedDLLs()); file.create("new.txt")`;

test('nothing that one run does shows in the next', async () => {
  const clean = await text(SURVEY);
  expect(clean).not.toContain('Error');
  for (const code of MISCHIEF) {
    await r.run({ code });
    expect(await text(SURVEY), code).toBe(clean);
  }
});

test('a result does not depend on the runs before it', async () => {
  const clean = await text(SURVEY);
  const history = fc.array(fc.shuffledSubarray(MISCHIEF, { maxLength: 4 }), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(history, async (runs) => {
      for (const lines of runs) await r.run({ code: lines.join('\n') });
      expect(await text(SURVEY)).toBe(clean);
    }),
    { seed: 20, numRuns: 10 },
  );
});

test('each run has random numbers of its own', async () => {
  expect(await text('runif(3)')).not.toBe(await text('runif(3)'));
});

test('a library that one run loaded can be loaded again', async () => {
  const code = 'sum(splines::bs(1:5))';
  expect([await text(code), await text(code)]).toEqual(['[1] 3.4375\n', '[1] 3.4375\n']);
});
