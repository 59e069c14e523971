kind: write
title: Run the steps in turn
task: |
  Write `run_steps(x, steps)`. `steps` is a list, and each element is a function of one argument or the
  name of one, as a string. Apply the first to `x`, the second to that result, and so on, and return the
  final result. With no steps, return `x`.

  For example, `run_steps(c(-9, 16), list(abs, "sqrt", sum))` is 7.
defines: [run_steps]
starter: |
  run_steps <- function(x, steps) {

  }
hints:
  - '`for (step in steps)` gives you each element in turn. Keep the result of each call for the next.'
  - '`match.fun(step)` is a function whether `step` was a function or a string.'
solution: |
  run_steps <- function(x, steps) {
    for (step in steps) {
      step <- match.fun(step)
      x <- step(x)
    }
    x
  }
also:
  - |
    run_steps <- function(x, steps) {
      if (length(steps) == 0) return(x)
      run_steps(do.call(steps[[1]], list(x)), steps[-1])
    }
checks:
  - cases:
      - run: run_steps(c(-9, 16), list(abs, sqrt, sum))
        value: '7'
      - run: run_steps(3, list(\(n) n + 1, \(n) n * 10))
        value: '40'
    cause: Each step should be called on the result of the one before, and the last result returned. If you index `steps`, use `[[`.
    wrong: { replace: 'x <- step(x)', with: 'step(x)' }
  - cases:
      - run: run_steps(c(-9, 16), list(abs, "sqrt", sum))
        value: '7'
      - run: run_steps(c("a", "b"), list("rev", "toupper"))
        value: c("B", "A")
    cause: A step may be a function's name in a string. `match.fun()` turns it into the function.
    wrong: { replace: 'match.fun(step)', with: 'if (is.function(step)) step else identity' }
  - run: run_steps(c(2, 5), list())
    value: c(2, 5)
    cause: With no steps, `x` should come back unchanged. Beware of `1:length(steps)`, which counts 1, 0 for an empty list.
    wrong: { replace: 'for (step in steps) {', with: "for (i in 1:length(steps)) {\n    step <- steps[[i]]" }
explanation: The sequence of steps is now a value too. You can build it from a user's choices, drop a step with `steps[-2]`, or apply the same one to many data sets.
