kind: order
title: A function that brings its own name
task: |
  Arrange the lines to define `compound(amount, years)`, which adds 10% for each whole year. It must work
  on a worker with nothing exported. Some lines are not needed.
files: [worker.R]
setup: |
  source("worker.R")
defines: [compound]
hints:
  - Everything that the function looks up has to be in an environment that travels with it.
  - Both `growth` and `grow` belong inside `local()`, assigned with `<-`. The block's last value should be the function.
solution: |
  compound <- local({
    growth <- 1.1
    grow <- function(amount, years) {
      if (years == 0) return(amount)
      grow(amount * growth, years - 1)
    }
    grow
  })
decoys:
  - compound(amount * growth, years - 1)
  - growth <<- 1.1
also:
  - |
    compound <- function(amount, years) {
      if (years == 0) amount else Recall(amount * 1.1, years - 1)
    }
checks:
  - run: c(compound(100, 0), compound(100, 2))
    value: c(100, 121)
    cause: '`compound` must be a function that stops at 0 years, and otherwise calls itself for one year fewer.'
    wrong: { replace: 'years == 0', with: 'years == 1' }
  - run: on_worker(compound, 1000, 3)
    value: '1331'
    cause: On the worker there are no globals, not even `compound`. Whatever the function looks up must be inside `local()`.
    wrong: { replace: 'grow(amount * growth', with: 'compound(amount * growth' }
equivalent:
  - mutant: 'drop: grow'
    why: The assignment before it has the function as its value.
explanation: The environment holds the function, and the function encloses the environment. Serialisation keeps track of the environments that it has written, so the circle is rebuilt as a circle.
