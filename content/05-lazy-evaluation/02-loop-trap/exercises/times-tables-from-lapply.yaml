kind: predict
title: And with lapply()
task: There is no `force()` here. What does this print?
code: |
  times <- lapply(2:4, function(k) {
    function(x) x * k
  })
  c(times[[1]](10), times[[2]](10), times[[3]](10))
wrong:
  - shows: '[1] 40 40 40'
    misconception: frame-is-reused
    feedback: That needs the three functions to read one shared variable. `lapply()` makes three calls, and does not leave their arguments waiting.
  - shows: "Error in times[[1]](10) : object 'k' not found"
    misconception: frame-dies-on-return
    feedback: The frames made during `lapply()` last as long as the functions that enclose them.
explanation: Each element gets its own call, and so its own `k`, which `lapply()` forces at once. Those are both parts of the cure.
