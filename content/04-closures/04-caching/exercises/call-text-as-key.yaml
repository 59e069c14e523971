kind: predict
title: The call as the key
task: '`deparse1(sys.call())` gives the running call as one string. What does this print?'
code: |
  cache <- new.env()
  root <- function(x) {
    key <- deparse1(sys.call())
    if (is.null(cache[[key]])) cache[[key]] <- sqrt(x)
    cache[[key]]
  }
  for (n in c(4, 9)) print(root(n))
  length(cache)
wrong:
  - shows: |
      [1] 2
      [1] 3
      [1] 2
    misconception: text-identifies-a-value
    feedback: That needs the keys `"root(4)"` and `"root(9)"`. A call holds the code that was written, and nobody wrote a 4 or a 9 in it.
  - shows: |
      [1] 2
      [1] 3
      [1] 0
    misconception: environments-are-copied
    feedback: That needs `cache[[key]] <- ...` to change a local copy. Environments are not copied, so the entry goes into the one cache.
explanation: Both calls are `root(n)`, so there is one key, and the second call gets the first call's answer.
