kind: write
title: One input at a time
task: |
  Write `effects_of(f, inputs, by = 0.1)`. `inputs` is a named list of numbers, to be passed to `f` by
  name, and `f` returns one number.

  For each input, multiply it alone by `1 + by`, and find the new value of `f` minus its value at the
  original inputs. Return these differences as a numeric vector with the names of `inputs`.
defines: [effects_of]
starter: |
  effects_of <- function(f, inputs, by = 0.1) {

  }
hints:
  - Get the original value with `do.call()`. Then write a helper that takes the name of one input.
  - An assignment to `inputs[[name]]` in the helper changes a local copy. Run the helper over `names(inputs)`.
solution: |
  effects_of <- function(f, inputs, by = 0.1) {
    before <- do.call(f, inputs)
    effect <- function(name) {
      inputs[[name]] <- inputs[[name]] * (1 + by)
      do.call(f, inputs) - before
    }
    vapply(names(inputs), effect, numeric(1))
  }
also:
  - |
    effects_of <- function(f, inputs, by = 0.1) {
      out <- unlist(inputs)
      for (i in seq_along(inputs)) {
        out[i] <- do.call(f, replace(inputs, i, inputs[[i]] * (1 + by)))
      }
      out - do.call(f, inputs)
    }
checks:
  - run: unname(effects_of(\(side) side^2, list(side = 10), by = 0.5))
    value: '125'
    cause: An effect is the value of `f` with the input multiplied by `1 + by`, minus its original value.
    wrong: { replace: 'inputs) - before', with: 'inputs)' }
  - run: effects_of(\(n, price, cost) n * (price - cost), list(cost = 8, n = 100, price = 10), by = 0.25)
    value: c(cost = -200, n = 50, price = 250)
    cause: Each input needs its own named effect, with the others at their original values. A change may be carrying over to the next trial, or the names may be lost.
    wrong: { replace: 'inputs[[name]] <-', with: 'inputs[[name]] <<-' }
  - run: effects_of(\(a, b) a - b, list(a = 50, b = 20))
    value: c(a = 5, b = -2)
    cause: '`by` must default to 0.1.'
    wrong: { replace: 'by = 0.1', with: 'by = 0.2' }
equivalent:
  - mutant: '[[ to [: inputs[[name]]'
    why: Assigning one number to one element of a list is the same with either kind of bracket.
explanation: In a `for` loop, the same assignment would spoil `inputs` for every later turn. In a helper it is local, so there is nothing to put back.
