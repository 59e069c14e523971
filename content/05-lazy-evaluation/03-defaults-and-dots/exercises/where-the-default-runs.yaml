kind: diagram
title: Whose width?
task: Line 3 is about to force `margin`. Point at the environment where `width / 10` will run.
code: |
  pad <- function(size, margin = width / 10) {
    width <- size * 2
    width + margin
  }
  draw_page <- function() {
    width <- 600
    pad(50)
  }
  width <- 80
  draw_page()
pause: { line: 3 }
ask: { promise: margin }
misconception: defaults-run-in-caller
feedback: Did the call on line 7 supply `margin`? Only an expression written in the call runs in the caller's environment.
explanation: The default runs in the frame of `pad()`, and finds the `width` of 100 made on line 2. Had line 7 been `pad(50, width / 10)`, the same expression would have found 600.
