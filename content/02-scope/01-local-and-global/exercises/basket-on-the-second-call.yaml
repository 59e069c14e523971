kind: predict
title: The second item
task: What do the two calls print?
code: |
  basket <- "bread"
  add_item <- function(item) {
    basket <- c(basket, item)
    basket
  }
  add_item("milk")
  add_item("eggs")
wrong:
  - shows: |
      [1] "bread" "milk" 
      [1] "bread" "milk"  "eggs" 
    misconception: frame-is-reused
    feedback: The milk went into a `basket` in the first call's frame. The second call has no way back into that frame.
  - shows: |
      [1] "milk"
      [1] "eggs"
    misconception: functions-cannot-see-outside
    feedback: A name that is missing from the frame does not count as empty. R goes on to look outside the function.
explanation: Both calls start with no `basket` of their own, so both read the global one. To keep the milk, write `basket <- add_item("milk")`.
