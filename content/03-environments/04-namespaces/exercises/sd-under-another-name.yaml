kind: predict
title: One function, two answers
task: What does the last line print?
code: |
  spread <- sd
  c(find("spread"), environmentName(environment(spread)))
wrong:
  - shows: '[1] ".GlobalEnv"  "R_GlobalEnv"'
    misconception: environment-tells-where-stored
    feedback: That needs a function's environment to follow it to wherever it is stored. Assignment gives a function another name and changes nothing in it.
  - shows: '[1] "package:stats" "stats"        '
    misconception: function-is-its-name
    feedback: That needs `spread` to stand for the name `sd`. It is a new binding with the same value, and `find()` looks only at names.
explanation: The name `spread` is in your workspace, and the function that it names was made in the namespace of stats. It will go on finding that package's `var()`.
