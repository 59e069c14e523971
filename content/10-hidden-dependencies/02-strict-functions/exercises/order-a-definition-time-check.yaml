kind: order
title: Fail at the definition
task: |
  Arrange the lines to define `checked(f)`. It returns a strict version of `f`, without calling it. If
  `checkUsage()` has any complaint about that version, `checked()` stops with the complaint as its
  error. Some lines are not needed.
defines: [checked]
hints:
  - '`checkUsage()` passes each complaint to the function given as `report`.'
  - The checker looks names up from the function's environment, so the order of the two steps matters.
solution: |
  checked <- function(f) {
    environment(f) <- parent.env(globalenv())
    codetools::checkUsage(f, report = stop)
    f
  }
decoys:
  - environment(f) <- emptyenv()
  - environment(f) <- parent.frame()
  - codetools::checkUsage(f, report = cat)
also:
  - |
    checked <- function(f) {
      environment(f) <- as.environment(2)
      complaints <- capture.output(codetools::checkUsage(f))
      if (length(complaints)) stop(complaints[1]) else f
    }
checks:
  - run: checked(function(x) x - median(x))(c(1, 2, 6))
    value: c(-1, 0, 4)
    cause: A sound function must come back, and still see the attached packages.
    wrong: { replace: 'parent.env(globalenv())', with: 'emptyenv()' }
  - global: prise <- 10
    run: checked(function(price, damaged) if (damaged) prise else 0)
    error: prise
    cause: A misspelt name must be an error even when a global has that name. Cut the function off first, and then check it with a `report` that stops.
    wrong: { replace: 'report = stop', with: 'report = cat' }
  - global: median <- function(x) 0
    run: checked(function(x) median(x))(c(1, 2, 6))
    value: '2'
    cause: The function that comes back must be the strict version, which does not see the global environment.
    wrong: { replace: 'report = stop)', with: 'report = stop); environment(f) <- parent.frame()' }
explanation: The mistake now shows when the file is sourced, whichever branch it is in. With the two steps the other way round, the checker would have seen a leftover global such as `prise` and said nothing.
