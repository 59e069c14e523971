kind: predict
title: Counting the big orders
task: What does the last line print?
code: |
  big <- lapply(c(5, 80, 12, 95), \(x) if (x > 50) x)
  real <- Filter(Negate(is.null), big)
  sane <- real[-which(unlist(real) > 1000)]
  c(length(big), length(real), length(sane))
wrong:
  - shows: '[1] 2 2 0'
    misconception: list-closes-its-gaps
    feedback: That needs `lapply()` to skip the small orders. The function returns something for those too.
  - shows: '[1] 4 2 2'
    misconception: minus-nothing-keeps-all
    feedback: No order is over 1000, so none ought to be dropped. But what does that make the subscript?
  - shows: '[1] 2 2 2'
    misconception: list-closes-its-gaps
    feedback: That needs `lapply()` to return fewer elements than it was given, which it never does.
explanation: '`lapply()` kept a `NULL` for each small order and `Filter()` removed them. Then `-which()` lost the rest. The trap has nothing to do with `NULL`, and springs whenever nothing matches.'
