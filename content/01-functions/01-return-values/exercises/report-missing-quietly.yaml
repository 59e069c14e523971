kind: write
title: Report and pass on
task: |
  Write `report_missing(x)` for a vector `x`. If `x` has any `NA`s, it prints how many with `cat()`, in
  the form `Missing: 2`. Otherwise it prints nothing. Either way it returns `x`, unchanged and
  invisibly.
defines: [report_missing]
starter: |
  report_missing <- function(x) {

  }
hints:
  - '`sum(is.na(x))` counts the missing values. Print only if that is above 0.'
  - Put `invisible(x)` last, outside the `if`, so that both cases reach it.
solution: |
  report_missing <- function(x) {
    count <- sum(is.na(x))
    if (count > 0) {
      cat("Missing:", count, "\n")
    }
    invisible(x)
  }
also:
  - |
    report_missing <- function(x) {
      if (!anyNA(x)) return(invisible(x))
      cat(sprintf("Missing: %d\n", length(which(is.na(x)))))
      return(invisible(x))
    }
    report_missing(c(1, NA))
checks:
  - cases:
      - run: report_missing(c(4, NA, 7, NA, NA))
        output: 'Missing: 3'
      - run: report_missing(c("a", NA))
        output: 'Missing: 1'
    cause: It should print `Missing:`, one space, and the number of `NA`s. `cat()` puts that space between its arguments for you.
    wrong: starter
  - run: result <- report_missing(c(4, 7))
    output: false
    cause: It should print nothing when no value is missing.
    wrong: { replace: 'count > 0', with: 'count >= 0' }
  - cases:
      - run: report_missing(c(4, NA))
        value: c(4, NA)
      - run: report_missing(c("a", "b"))
        value: c("a", "b")
    cause: It should return `x` in both cases. `cat()` gives `NULL`, and so does an `if` that runs no branch.
    wrong: { replace: 'invisible(x)', with: '' }
  - cases:
      - run: report_missing(c(4, NA))
        visible: false
      - run: report_missing(c(4, 7))
        visible: false
    cause: The result would be printed at the console. Wrap it in `invisible()`, on every way out of the function.
    wrong: { replace: 'invisible(x)', with: 'x' }
explanation: Because it hands its input on, you can put it into working code, as in `mean(report_missing(scores))`, and take it out again without changing any result.
