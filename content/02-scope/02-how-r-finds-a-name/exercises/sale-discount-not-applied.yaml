kind: predict
title: The sale price
task: What does this print?
code: |
  discount <- 0
  price_of <- function(amount) {
    amount - discount
  }
  sale_price <- function(amount) {
    discount <- 10
    price_of(amount)
  }
  sale_price(50)
wrong:
  - shows: '[1] 40'
    misconception: lookup-in-caller
    feedback: That needs `price_of()` to see a local variable of `sale_price()`. Calling a function does not lend it your variables.
  - shows: "Error in price_of(amount) : object 'discount' not found"
    misconception: functions-cannot-see-outside
    feedback: There is no `discount` in the frame of `price_of()`, but R does not give up there.
explanation: '`price_of()` was defined at the top level, so it reads the global `discount`, whoever calls it.'
