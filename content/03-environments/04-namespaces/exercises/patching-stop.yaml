kind: predict
title: Silencing stop()
task: |
  `fails()` says whether the code that it is given ends in an error. `match.arg("x", "y")`, from base R,
  normally does, by calling `stop()`. What does the last line print?
code: |
  fails <- function(code) {
    inherits(try(code, silent = TRUE), "try-error")
  }
  stop <- function(...) "ignored"
  patch <- function() assignInNamespace("stop", stop, "base")
  c(fails(match.arg("x", "y")), fails(patch()))
wrong:
  - shows: '[1]  TRUE FALSE'
    misconception: any-function-can-be-patched
    feedback: That needs `assignInNamespace()` to accept any target. It looks at which package it is being asked to change, and at how it was called.
  - shows: '[1] FALSE  TRUE'
    misconception: lookup-in-caller
    feedback: That needs `match.arg()` to find your global `stop`. Its search starts in the namespace of base, which has its own.
explanation: Neither route works. Masking does not reach inside base, and `assignInNamespace()` stops with an error saying that the locked binding cannot be changed.
