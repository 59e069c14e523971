answers:
  Q02:
    answer: The last expression is the result unless `return()` leaves earlier. `returnValue()` does not leave at all; it tells exit code what is being returned.
    section: returnvalue-is-something-else
  Q06:
    answer: It is a matter of style, and the result is the same. Any difference in speed is tiny, and desktop R's byte compiler removes it.
    section: should-you-end-with-return
misconceptions:
  needs-return:
    belief: A function gives back nothing unless it calls `return()`.
    truth: Without `return()`, a function returns the value of the last expression that it evaluates.
    section: the-last-expression
  any-bare-value-is-returned:
    belief: A value on a line of its own is returned, even when more code follows.
    truth: Only the last expression is returned. Earlier values that nothing uses are thrown away.
    section: the-last-expression
  the-word-return-exits:
    belief: A bare `return`, or `returnValue()`, leaves the function.
    truth: It takes a call of `return()`, with its brackets. The other two give a value and the function carries on.
    section: leaving-early-with-return
