kind: diagram
title: A name that is called
task: Line 5 is about to call `price()`. Point at the binding that R will use for the call.
code: |
  price <- function(weight) weight * 2
  quote_for <- function(weight) {
    price <- 15
    with_packing <- function() {
      price(weight + 1)
    }
    with_packing()
  }
  quote_for(4)
pause: { line: 5 }
ask: { call: price }
feedback: The name is followed by brackets, so it is being called. Which bindings does R pass over in that case?
explanation: The `price` in the frame of `quote_for()` is nearer, but it is a number, so the search goes on. Without the brackets, `price` on the same line would be 15.
