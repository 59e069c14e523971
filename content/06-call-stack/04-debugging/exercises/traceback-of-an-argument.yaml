kind: predict
title: Who was running?
task: '`.traceback()` returns the calls that were in progress at the last error, innermost first, and `cat()` puts them on one line. What does this show?'
code: |
  read_scores <- function() stop("empty")
  average <- function(x) sum(x) / length(x)
  average(read_scores())
  cat(unlist(.traceback()), sep = " < ")
error: true
wrong:
  - shows: "Error in read_scores() : empty\nstop(\"empty\") < read_scores()"
    misconception: eager-arguments
    feedback: That needs `read_scores()` to run, and fail, before `average()` has started. When is an argument evaluated?
  - shows: "Error in average(read_scores()) : empty\nstop(\"empty\") < average(read_scores())"
    misconception: arguments-run-in-callee
    feedback: That treats the code of `read_scores()` as part of `average()`. A call written as an argument is still a call, with its own place on the stack.
explanation: '`average()` started first and forced its argument, so it is on the stack although there is nothing wrong with it. `sum()` is a primitive, which gets no frame.'
