kind: predict
title: A counter abroad
task: The counter is used once at home, twice on a worker, and again at home. What does the last line print?
files: [worker.R]
code: |
  source("worker.R")
  ticket <- local({
    n <- 0
    function() n <<- n + 1
  })
  c(ticket(), on_worker(ticket), on_worker(ticket), ticket())
wrong:
  - shows: '[1] 1 2 3 4'
    misconception: worker-shares-the-session
    feedback: That needs one `n` for both processes. They share no memory, and nothing but the result is sent back.
  - shows: 'Error: on the worker: object ''n'' not found'
    misconception: only-code-is-sent
    feedback: '`n` is in the environment that `local()` made, which is not the global one. Does that travel?'
explanation: Each worker got its own copy of the environment, with `n` at 1, and raised that copy to 2. The `n` at home was still 1. So `<<-` cannot collect results from workers. Return them.
