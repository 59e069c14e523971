kind: predict
title: The environment of a number
task: What does the last line print?
code: |
  price <- 5
  where_is_price <- function() {
    environment(price)
  }
  where_is_price()
wrong:
  - shows: '<environment: R_GlobalEnv>'
    misconception: environment-tells-where-stored
    feedback: That is where the name lives. But `environment()` is an ordinary function, which is handed the value 5 and never learns where it came from.
  - shows: "Error in where_is_price() : object 'price' not found"
    misconception: functions-cannot-see-outside
    feedback: The function was made at the top level, so it can read `price` from there.
explanation: '`environment()` asks a value which environment it carries. Functions and formulas carry one, and a number does not.'
