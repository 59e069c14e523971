kind: diagram
title: Counting failures
task: Line 6 is about to run. Point at the environment where it will assign `failures`.
code: |
  import <- function(path) {
    failures <- 0
    tryCatch(
      stop("cannot read ", path),
      error = function(e) {
        failures <- failures + 1
      }
    )
    failures
  }
  import("sales.csv")
pause: { line: 6 }
ask: { assign: failures }
misconception: handler-shares-frame
feedback: '`<-` always assigns in the environment that is running. Which function''s body is line 6 in?'
explanation: The handler reads 0 from its parent, the frame of `import()`, and stores 1 in its own frame. So `import()` reports no failures.
