kind: predict
title: Note it and carry on?
task: '`as.numeric()` warns about text that is not a number. What does this show?'
code: |
  total <- tryCatch({
    values <- as.numeric(c("4", "n/a", "6"))
    sum(values, na.rm = TRUE)
  }, warning = function(w) {
    cat("Skipped a value\n")
    0
  })
  total
wrong:
  - shows: "Skipped a value\n[1] 10"
    misconception: trycatch-resumes
    feedback: That needs the `sum()` line to run after the handler. `tryCatch()` treats a warning that it catches just as it treats an error.
  - shows: "Skipped a value\n[1] 6"
    misconception: trycatch-resumes
    feedback: That needs the block to pick up again after the bad value. Once `tryCatch()` has left the block, no part of it runs.
explanation: The warning ended the block before `values` was even assigned. The handler's value, 0, became the value of `tryCatch()`.
