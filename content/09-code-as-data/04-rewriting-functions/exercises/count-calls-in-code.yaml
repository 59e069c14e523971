kind: write
title: How often is it called?
task: |
  Write `count_calls(e, name)`. `e` is any quoted code, and `name` is a string. Return the number of places,
  at any depth, where a function of that name is called. A variable or a string with that name is not
  a call. You need not look in the default arguments of function definitions.
defines: [count_calls]
starter: |
  count_calls <- function(e, name) {

  }
hints:
  - Anything that is not a call contains no calls, so the answer for it is 0.
  - For a call, add up the counts for all its elements, and add one if its first element is the name.
solution: |
  count_calls <- function(e, name) {
    if (!is.call(e)) return(0)
    inside <- sapply(as.list(e), count_calls, name)
    sum(inside) + identical(e[[1]], as.name(name))
  }
also:
  - |
    count_calls <- function(e, name) {
      n <- 0L
      visit <- function(node) {
        if (is.name(node[[1]]) && node[[1]] == name) n <<- n + 1L
        for (i in seq_along(node)) if (is.call(node[[i]])) visit(node[[i]])
      }
      if (is.call(e)) visit(e)
      n
    }
checks:
  - cases:
      - run: count_calls(quote(sum(x)), "sum")
        value: '1'
      - run: count_calls(quote(cumsum(x)), "sum")
        value: '0'
      - run: count_calls(quote(42), "sum")
        value: '0'
    cause: A call counts when its first element is exactly that name, and code that is not a call counts for 0.
    wrong: starter
  - cases:
      - run: count_calls(quote(max(1, max(a, b)) / max(d)), "max")
        value: '3'
      - run: count_calls(quote(function(x) if (x) a + b + 1), "+")
        value: '2'
      - run: count_calls(quote(pick(1)(pick(2))), "pick")
        value: '2'
    cause: Calls must be found at every depth. Visit all the elements of a call, even when the call itself matches. The first element can be a call too, and an operator such as `+` is called like any other function.
    wrong: { replace: 'as.list(e),', with: 'as.list(e)[-1],' }
  - run: count_calls(quote(c(sum, "sum", sum(sum))), "sum")
    value: '1'
    cause: A variable or a string is not a call. Count the name only where it is a call's first element.
    wrong: |
      count_calls <- function(e, name) sum(all.names(e) == name)
  - run: count_calls(quote(sum(m[, 1])), "sum")
    value: '1'
    cause: A blank subscript is an element of the call, and a variable that holds it cannot be read. Visit the elements with `lapply()` or `sapply()`, or by position.
    wrong: |
      count_calls <- function(e, name) {
        if (!is.call(e)) return(0)
        n <- sum(identical(e[[1]], as.name(name)))
        for (part in as.list(e)) n <- n + count_calls(part, name)
        n
      }
  - run: c(count_calls(quote(sum(x)), "sum"), count_calls(quote(sum(y)), "sum"))
    value: c(1, 1)
    cause: The count carried over from the call before. A counter must start at 0 inside `count_calls()`.
    wrong: |
      n <- 0
      count_calls <- function(e, name) {
        if (is.call(e)) {
          n <<- n + identical(e[[1]], as.name(name))
          lapply(as.list(e), count_calls, name)
        }
        n
      }
explanation: Whether a name is being called depends only on its position in the tree. That is how a code checker tells the functions that you use from the variables.
