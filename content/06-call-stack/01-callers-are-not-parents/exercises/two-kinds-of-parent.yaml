kind: predict
title: Two kinds of parent
task: '`report()` reads `who` from two environments. What does this print?'
code: |
  who <- "global"
  report <- function() {
    c(parent.env(environment())$who, parent.frame()$who)
  }
  audit <- function() {
    who <- "audit"
    report()
  }
  audit()
wrong:
  - shows: '[1] "global" "global"'
    misconception: parent-frame-is-the-parent
    feedback: That needs both functions to return the place where `report()` was defined. One of them asks a different question.
  - shows: '[1] "audit" "audit"'
    misconception: lookup-in-caller
    feedback: That makes the frame of `audit()` the parent of the frame of `report()`. Calling a function does not change its parent.
explanation: '`parent.env()` follows the link to where `report()` was defined. `parent.frame()`, despite its name, gives the frame that called it.'
