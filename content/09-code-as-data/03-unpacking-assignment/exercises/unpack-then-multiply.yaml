kind: predict
title: Ten times the range
task: What do the last two lines print?
code: |
  `%<-%` <- function(targets, values) {
    vars <- all.vars(substitute(targets))
    assign(vars[1], values[[1]], envir = parent.frame())
    assign(vars[2], values[[2]], envir = parent.frame())
    invisible(values)
  }
  c(low, high) %<-% range(4, 9, 2) * 10
  c(low, high)
wrong:
  - shows: '[1] 20 90'
    misconception: unpacking-is-syntax
    feedback: That is what `<-` would do. This operator has the same precedence as `%in%` and `%%`.
  - shows: |
      [1] 20 90
      [1] 20 90
    misconception: unpacking-is-syntax
    feedback: That needs the multiplication to happen before the operator is called. Which of the two binds more tightly?
explanation: R read the line as `(c(low, high) %<-% range(4, 9, 2)) * 10`. The variables got 2 and 9, and the product was printed and lost. Inside a function, you would not even have the printing to warn you.
