kind: predict
title: Evaluating a string
task: What does this print?
code: |
  stock <- 3
  rule <- "stock < 5"
  eval(rule)
wrong:
  - shows: '[1] TRUE'
    misconception: code-is-text
    feedback: That needs `eval()` to read the characters as code. It does to its argument just what the console would do if you typed that value.
  - shows: stock < 5
    misconception: code-is-text
    feedback: That is how a call prints. Nothing here has turned the string into one.
explanation: A string is a constant, like 42, and a constant evaluates to itself. Only names and calls give `eval()` anything to do.
