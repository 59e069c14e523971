answers:
  Q32:
    answer: '`formals()` lists the defaults, but as unevaluated code. Copy the function, set its body to `quote(environment())`, and call the copy to get a frame with every argument in place.'
    section: trying-a-body-by-hand
misconceptions:
  defaults-run-in-caller:
    belief: A default is evaluated outside the function, as if the caller had written it.
    truth: A default is evaluated in the function's own frame, where it sees the other arguments and the local variables.
    section: a-default-runs-inside-the-function
