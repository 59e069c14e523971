kind: repair
title: A fallback that costs nothing
task: |
  `or_else(value, fallback)` should return `value`, unless that is `NULL`, when it should return
  `fallback`. A fallback may be slow or may stop with an error, so it must be evaluated only when it is
  needed. At present `or_else(8, stop("no setting"))` fails. Mend it.
defines: [or_else]
starter: |
  or_else <- function(value, fallback) {
    result <- fallback
    if (!is.null(value)) {
      result <- value
    }
    result
  }
hints:
  - Assigning an argument to another name needs its value. Which line forces `fallback`?
  - Mention `fallback` only in the branch that runs when `value` is `NULL`.
solution: |
  or_else <- function(value, fallback) {
    if (is.null(value)) fallback else value
  }
also:
  - |
    or_else = \(value, fallback) {
      if (!is.null(value)) return(value)
      fallback
    }
checks:
  - cases:
      - run: or_else(8, 1)
        value: '8'
      - run: or_else(c("a", "b"), "none")
        value: c("a", "b")
      - run: or_else(NA, 1)
        value: NA
      - run: or_else(character(0), "none")
        value: character(0)
    cause: Any `value` other than `NULL` should come back whole and unchanged.
    wrong: { replace: 'if (is.null(value)) fallback else value', with: 'ifelse(is.null(value), fallback, value)' }
  - cases:
      - run: or_else(NULL, c(3, 4))
        value: c(3, 4)
      - run: or_else(NULL, "none")
        value: '"none"'
    cause: When `value` is `NULL`, the result should be `fallback`.
    wrong: { replace: 'if (is.null(value)) fallback else value', with: 'value' }
  - given: slow_lookup <- function() 1
    run: or_else(8, slow_lookup())
    calls: { slow_lookup: 0 }
    cause: The fallback was evaluated although it was not needed. Any line that reads `fallback` forces it.
    wrong: starter
explanation: The function needs no special machinery, only to leave the promise alone. From version 4.4, base R has this very function as the operator `%||%`.
