import { describe, expect, test } from 'vitest';
import { transcriptText } from '../../../interpreter/transcript.ts';
import { r } from '../../support/r.ts';

const text = async (code, more = {}) => transcriptText((await r.run({ code, ...more })).entries);
const kinds = async (code) => (await r.run({ code })).entries.map((e) => [e.kind, e.text]);

describe('a run is a new console', () => {
  test('code runs in the global environment, with nothing of ours in sight', async () => {
    const code = `environment(); sys.nframe(); ls(all.names = TRUE); sys.calls(); interactive()
      globalCallingHandlers(); getTaskCallbackNames(); cat(search())`;
    expect(await text(code)).toBe(
      '<environment: R_GlobalEnv>\n[1] 0\ncharacter(0)\nNULL\n[1] TRUE\nlist()\ncharacter(0)\n' +
        '.GlobalEnv package:stats package:graphics package:grDevices package:utils ' +
        'package:datasets package:methods Autoloads package:base',
    );
  });

  test('source references, invisibility and .Last.value are kept', async () => {
    const code = 'f <- function(x)   { x # why\n}\nf\ninvisible(7)\n.Last.value';
    expect(await text(code)).toBe('function(x)   { x # why\n}\n[1] 7\n');
  });

  test('the expression after an error runs, and each entry knows its expression', async () => {
    const code = '1\nstop("no")\n"é"; 3';
    const { status, entries, expressions } = await r.run({ code });
    expect(status).toBe('error');
    expect(entries.map((e) => [e.expression, e.kind, e.text])).toEqual([
      [0, 'output', '[1] 1\n'],
      [1, 'error', 'Error: no\n'],
      [2, 'output', '[1] "é"\n'],
      [3, 'output', '[1] 3\n'],
    ]);
    expect(expressions.map(({ from, to }) => code.slice(from, to))).toEqual([
      '1',
      'stop("no")',
      '"é"',
      '3',
    ]);
  });

  test('output and messages keep their order, with no newline added', async () => {
    expect(
      await kinds('{cat("a"); message("b"); cat("c\\n"); message("x", appendLF = FALSE)}'),
    ).toEqual([
      ['output', 'a'],
      ['message', 'b\n'],
      ['output', 'c\n'],
      ['message', 'x'],
    ]);
  });

  test('a warning and then an error are both given, in the words of R', async () => {
    expect(await kinds('f <- function() { warning("w"); stop("e") }; f()')).toEqual([
      ['error', 'Error in f() : e\n'],
      ['warning', 'In addition: Warning message:\nIn f() : w\n'],
    ]);
  });

  test('a message that looks like an error is still a message', async () => {
    const { status, entries } = await r.run({ code: 'message("Error: not really")' });
    expect([status, entries[0].kind]).toEqual(['ok', 'message']);
  });

  test('an error that try() caught does not fail the run', async () => {
    expect((await r.run({ code: 'try(stop("x"))' })).status).toBe('ok');
  });

  test('traceback() follows an error', async () => {
    expect(await text('f <- function() stop("e")\nf()\ntraceback()')).toContain(
      '2: stop("e") at #1\n1: f()',
    );
  });

  test.each(['', '  \n', '# only a comment'])('%j gives nothing', async (code) => {
    expect(await r.run({ code })).toMatchObject({ status: 'ok', entries: [] });
  });

  test('set-up is silent, and companion files can be read', async () => {
    const more = { setup: 'x <- 2; print("hidden")', files: { 'a.R': 'y <- 3' } };
    expect(await text('source("a.R"); x * y', more)).toBe('[1] 6\n');
  });

  test('accented and CJK names work', async () => {
    expect(await text('größe <- 1; 数 <- "日本"; größe; nchar(数)')).toBe('[1] 1\n[1] 2\n');
  });
});

describe('prompts', () => {
  test('a run waits for an answer, and repeats itself exactly with one', async () => {
    const code = 'runif(1); name <- readline("Who? "); cat("Hello", name)';
    const first = await r.run({ code, inputs: [] });
    expect(first).toMatchObject({ status: 'waiting', prompt: 'Who? ' });
    expect(await text(code, { inputs: ['Zoë'], clock: first.clock })).toBe(
      `${transcriptText(first.entries)}Who? Zoë\nHello Zoë`,
    );
  });

  test('browser() is the real one', async () => {
    const code = 'f <- function(x) { browser(); x + 1 }; f(2)';
    expect(await text(code, { inputs: ['x', 'c'] })).toBe(
      'Called from: f(2)\nBrowse[1]> x\n[1] 2\nBrowse[1]> c\n[1] 3\n',
    );
  });

  test.each(['readline()', 'menu(c("a", "b"))', 'browser()', 'debug(sd); sd(1)'])(
    '%s says so where nobody can answer',
    async (code) => {
      const { status, entries } = await r.run({ code: `${code}; "after"` });
      expect(status).toBe('error');
      expect(transcriptText(entries)).toMatch(/nobody can type an answer here[^]*"after"/);
    },
  );
});

describe('beyond text', () => {
  test('each page of a plot is an SVG, also before a prompt', async () => {
    const { entries } = await r.run({ code: 'plot(1:10); hist(1:4); readline()', inputs: [] });
    expect(entries.map(({ kind }) => kind)).toEqual(['plot', 'plot']);
    expect(entries[0].svg).toContain('<svg');
  });

  test('help is a link to its page', async () => {
    const [entry] = (await r.run({ code: '?sapply' })).entries;
    expect(entry.link).toMatch(/^https:.*\/base\/html\/lapply\.html$/);
  });

  test('Rscript is a second, clean R', async () => {
    const files = { 'job.R': 'cat(exists("secret"), ""); saveRDS(1 + 1, "out.rds"); stop("late")' };
    const code =
      'secret <- 1; status <- system2("Rscript", "job.R"); c(status, readRDS("out.rds"))';
    expect(await text(code, { files })).toBe('FALSE Error: late\n[1] 1 2\n');
  });

  test('linear algebra and Reference Classes work', async () => {
    const code = `round(coef(lm(mpg ~ wt, mtcars))[[2]], 2); solve(matrix(2))[[1]]
      Tally <- setRefClass("Tally", fields = list(n = "numeric"), methods = list(
        bump = function() n <<- n + 1, twice = function() { bump(); bump() }))
      tally <- Tally$new(n = 0); tally$twice(); tally$n
      codetools::findGlobals(function(x) x * rate)`;
    expect(await text(code)).toBe('[1] -5.34\n[1] 0.5\n[1] 2\n[1] "*"    "rate"\n');
  });
});
