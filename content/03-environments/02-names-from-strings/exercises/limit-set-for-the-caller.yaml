kind: diagram
title: Whose limit?
task: Line 2 is about to assign `limit` in `parent.frame()`. Point at that environment.
code: |
  set_limit <- function(value) {
    assign("limit", value, envir = parent.frame())
  }
  check_speed <- function(speed) {
    set_limit(30)
    speed > limit
  }
  patrol <- function(limit) check_speed(45)
  limit <- 70
  patrol(50)
pause: { line: 2 }
ask: caller
misconception: assign-means-global
feedback: '`assign()` writes exactly where `envir` says, whether or not a `limit` is there already. `parent.frame()` goes back one call, and not along the parent arrow.'
explanation: '`set_limit()` was called from `check_speed()`, so a new `limit` appears in that frame. The two that already exist are left alone.'
