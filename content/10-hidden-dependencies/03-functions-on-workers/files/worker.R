# Calls f(...) in a new R, and returns its value or raises its error.
# The global variables named in `export` are copied there first.
on_worker <- function(f, ..., export = character()) {
  job <- tempfile()
  script <- tempfile()
  on.exit(unlink(c(job, script)))

  globals <- mget(as.character(export), envir = globalenv())
  saveRDS(list(f = f, args = list(...), globals = globals), job)

  work <- bquote(local({
    job <- readRDS(.(job))
    list2env(job$globals, globalenv())
    outcome <- try(silent = TRUE, {
      list(do.call(job$f, job$args, quote = TRUE))
    })
    saveRDS(outcome, .(job))
  }))
  writeLines(deparse(work), script)
  status <- system2(file.path(R.home("bin"), "Rscript"), shQuote(script))
  if (status != 0) stop("the worker did not finish", call. = FALSE)

  outcome <- readRDS(job)
  if (inherits(outcome, "try-error")) {
    problem <- conditionMessage(attr(outcome, "condition"))
    stop("on the worker: ", problem, call. = FALSE)
  }
  outcome[[1]]
}
