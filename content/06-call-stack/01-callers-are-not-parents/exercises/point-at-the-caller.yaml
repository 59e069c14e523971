kind: diagram
title: Made in one place, called in another
task: Line 3 is about to run. Point at the environment that `parent.frame()` will return.
code: |
  make_logger <- function(prefix) {
    function() {
      cat(prefix, ls(parent.frame()), "\n")
    }
  }
  log_names <- make_logger("variables:")
  import <- function(path) log_names()
  nightly <- function() import("sales.csv")
  nightly()
pause: { line: 3 }
ask: caller
misconception: parent-frame-is-the-parent
feedback: '`parent.frame()` has nothing to do with where a function was made. Find the call `log_names()`, and ask whose code it is in.'
explanation: The call was made in `import()`, so `ls()` lists `path`. The same line finds `prefix` through the other link, in the frame of `make_logger()`, which left the stack long ago.
