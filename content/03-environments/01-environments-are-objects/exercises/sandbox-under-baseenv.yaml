kind: predict
title: A sandbox on the base environment
task: Nothing has been put in `sandbox`. What does the last line print?
code: |
  rate <- 0.2
  sandbox <- new.env(parent = baseenv())
  c(exists("rate", sandbox), exists("pi", sandbox))
wrong:
  - shows: '[1] FALSE FALSE'
    misconception: baseenv-is-empty
    feedback: That needs the parent to hold nothing. “Base” here is the name of a package, not a blank to start from.
  - shows: '[1] TRUE TRUE'
    misconception: one-flat-environment
    feedback: That needs global variables to be visible from everywhere. They are found only when the global environment is among the parents.
explanation: The search goes from `sandbox` to the base environment, which has `pi`, and then to the empty one. It never passes through the global environment.
