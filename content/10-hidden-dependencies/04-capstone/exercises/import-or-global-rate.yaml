kind: diagram
title: Three rates
task: The chain in the table has been built by hand. Line 2 is about to read `rate`. Point at the binding that R will use.
code: |
  code <- quote(add_vat <- function(price) {
    price * (1 + rate)
  })
  rate <- 0.5
  imports <- list2env(list(rate = 0.2), parent = baseenv())
  private <- new.env(parent = imports)
  eval(code, private)
  public <- new.env(parent = emptyenv())
  public$add_vat <- private$add_vat
  public$rate <- 0
  public$add_vat(10)
pause: { line: 2 }
ask: { lookup: rate }
misconception: quoted-code-remembers
feedback: A function encloses the environment where its definition was evaluated. That is not always where it was typed, or where it is stored.
explanation: The definition was evaluated in `private`, so the search goes from the frame to `private` and then to `imports`. Neither `public` nor the global environment is on the chain.
