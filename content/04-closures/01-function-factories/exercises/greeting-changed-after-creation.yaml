kind: predict
title: Changed after the function was made
task: '`name` changes after `greet` has been made. What does the last line print?'
code: |
  make_greeter <- function(name) {
    greet <- function() paste("Hello,", name)
    name <- toupper(name)
    greet
  }
  hello <- make_greeter("Ann")
  name <- "Bob"
  hello()
wrong:
  - shows: '[1] "Hello, Ann"'
    misconception: closures-copy-values
    feedback: That needs `greet` to have stored the value of `name` when it was made. Making a function reads none of the variables in its body.
  - shows: '[1] "Hello, Bob"'
    misconception: lookup-in-caller
    feedback: '`hello()` is called from the top level, but its search for `name` goes to where it was made.'
explanation: '`greet` holds the frame of `make_greeter()`, and by the time anyone calls it, the `name` in that frame has been changed.'
