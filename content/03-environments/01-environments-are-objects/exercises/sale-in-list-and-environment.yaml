kind: predict
title: The same function, two containers
task: '`list2env()` makes an environment with the same contents as a list. What does the last line print?'
code: |
  add_sale <- function(shop) {
    shop$sales <- shop$sales + 1
  }
  in_list <- list(sales = 0)
  in_env <- list2env(list(sales = 0))
  add_sale(in_list)
  add_sale(in_env)
  c(in_list$sales, in_env$sales)
wrong:
  - shows: '[1] 0 0'
    misconception: environments-are-copied
    feedback: That needs the function to change a copy both times. Copy-on-modify applies to vectors and lists, but R never copies an environment for you.
  - shows: '[1] 1 1'
    misconception: pass-by-reference
    feedback: That needs a function to be able to change its caller's list. Changing a list argument changes only the local variable.
explanation: With the list, `shop$sales <- ...` gave the function a changed copy of its own. With the environment, `shop` and `in_env` were two names for one thing.
