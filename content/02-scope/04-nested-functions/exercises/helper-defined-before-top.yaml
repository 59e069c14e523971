kind: predict
title: A helper and its surroundings
task: '`exists()` says whether R can find a name. What do the last two lines print?'
code: |
  top <- 100
  grade <- function(scores) {
    share <- function(x) x / top
    top <- max(scores)
    share(scores[1])
  }
  grade(c(20, 40))
  exists("share")
wrong:
  - shows: |
      [1] 0.2
      [1] FALSE
    misconception: lookup-at-definition
    feedback: When line 3 runs, the only `top` is the global one. But line 3 only defines the helper, and looks nothing up.
  - shows: |
      [1] 0.5
      [1] TRUE
    misconception: one-flat-environment
    feedback: That needs line 3 to make a global. Assigning a function with `<-` follows the same rule as assigning a number.
explanation: '`share()` looks for `top` when it runs, and by then the frame of `grade()` has one. The name `share` was in that frame too, so the console never sees it.'
