kind: write
title: Which functions does it define?
task: |
  Write `function_names(code)`. `code` is R source, as one string. Return, in order, the names that it
  gives a `function` at top level with `<-` or `=`. It must run none of the code.

  So `area <- function(r) pi * r^2` counts. `avg <- mean` does not, since its value is not written as a
  `function`, and nor does `tools$add <- function() 1`, since its target is not a name.
defines: [function_names]
starter: |
  function_names <- function(code) {

  }
hints:
  - Loop over `parse(text = code)`. An assignment with `=` is a call of `=`, with the same shape as one with `<-`.
  - An expression counts if it is a call of either operator, its second element is a name, and its third is a call of `function`.
  - A call's first element can itself be a call, as in `stats::sd(x)`. `identical(e[[1]], as.name("<-"))` is safe whatever it is.
solution: |
  function_names <- function(code) {
    is_call_of <- function(e, name) {
      is.call(e) && identical(e[[1]], as.name(name))
    }
    found <- character()
    for (e in parse(text = code)) {
      assigns <- is_call_of(e, "<-") || is_call_of(e, "=")
      if (assigns && is.name(e[[2]]) && is_call_of(e[[3]], "function")) {
        found <- c(found, as.character(e[[2]]))
      }
    }
    found
  }
also:
  - |
    function_names <- function(code) {
      head_of <- \(e) if (is.call(e)) deparse(e[[1]])[1] else ""
      one <- function(e) {
        if (!head_of(e) %in% c("=", "<-")) return(NULL)
        if (head_of(e[[3]]) == "function" && !is.call(e[[2]])) deparse(e[[2]])
      }
      unlist(lapply(str2expression(code), one))
    }
  - |
    function_names <- function(code) {
      defined <<- NULL
      for (e in parse(text = code)) {
        if (!class(e) %in% c("<-", "=") || !is.name(e[[2]])) next
        if (is.call(e[[3]]) && deparse(e[[3]][[1]])[1] == "function") {
          defined <<- c(defined, deparse(e[[2]]))
        }
      }
      print(defined)
    }
checks:
  - cases:
      - run: |
          try(function_names("old <- options(ran = TRUE)"), silent = TRUE)
          getOption("ran", default = FALSE)
        value: 'FALSE'
      - run: |
          try(function_names("options(ran = TRUE)"), silent = TRUE)
          getOption("ran", default = FALSE)
        value: 'FALSE'
    cause: None of the code may run, not even the right-hand side of an assignment. Inspect the parsed code without `eval()` or `source()`.
    wrong: { replace: 'found <- character()', with: 'found <- character(); eval(parse(text = code), new.env())' }
  - cases:
      - run: unname(function_names("area <- function(r) pi * r^2"))
        value: '"area"'
      - run: |
          code <- "stop_at <- function() 1; add.up <-\n function(x) {\n x\n }"
          unname(function_names(code))
        value: c("stop_at", "add.up")
    cause: The names must come back as a character vector, in the order of the code, however it is laid out.
    wrong: { replace: 'c(found, as.character(e[[2]]))', with: 'c(as.character(e[[2]]), found)' }
  - run: unname(function_names("f = function() 1; g <- function() 2; a = function() 3"))
    value: c("f", "g", "a")
    cause: A function assigned with `=` counts too, in its place in the order.
    wrong: { replace: 'is_call_of(e, "<-") || is_call_of(e, "=")', with: 'is_call_of(e, "<-")' }
  - cases:
      - run: unname(function_names("n <- 3; m = sqrt(4); avg <- mean; f <- function() n"))
        value: '"f"'
      - run: unname(function_names("s <- sapply(1:2, function(i) i); f <- function() 1"))
        value: '"f"'
      - run: unname(function_names("# a <- function() 1\nb <- 'd <- function() 1'\nf <- function() 1"))
        value: '"f"'
      - run: unname(function_names("made <- function_list(1); f <- function() 1"))
        value: '"f"'
      - run: unname(function_names("m <- stats::median(1:3); f <- function() 1"))
        value: '"f"'
      - run: length(function_names("n <- 3"))
        value: '0'
    cause: Only a name whose value is written as `function` counts. Check that the right-hand side is itself a call of `function`. A call's first element is not always a single name.
    wrong: { replace: '&& is_call_of(e[[3]], "function")', with: '' }
  - cases:
      - run: unname(function_names("outer <- function() {\ninner <- function() 1\n}"))
        value: '"outer"'
      - run: unname(function_names("local({ g <- function() 1 }); f <- function() 1"))
        value: '"f"'
    cause: Only top-level assignments count, and not those inside a function or another call.
    wrong: |
      function_names <- function(code) {
        visit <- function(e) {
          if (!is.call(e)) return(NULL)
          defines <- deparse(e[[1]]) %in% c("<-", "=") &&
            is.call(e[[3]]) && deparse(e[[3]][[1]]) == "function"
          c(if (defines) deparse(e[[2]]), unlist(lapply(e, visit)))
        }
        unlist(lapply(parse(text = code), visit))
      }
  - cases:
      - run: unname(function_names("pi; 42; stop('no'); base::sum(1, 2); ls(); f <- function() 1"))
        value: '"f"'
      - run: unname(function_names("tools <- list(); tools$add <- function() 1; f <- function() 1"))
        value: '"f"'
      - run: unname(function_names("sapply(letters, function(x) x); f <- function() 1"))
        value: '"f"'
      - run: unname(function_names("g <<- function() 1; f <- function() 1"))
        value: '"f"'
    cause: Anything that is not an assignment to a name with `<-` or `=` must be passed over. Check that it is a call, which function it calls, and that the target is a name.
    wrong: { replace: '&& is.name(e[[2]])', with: '' }
equivalent:
  - mutant: '[[ to [: e[[2]] (2)'
    why: A call that holds only the name gives the same string.
explanation: The price of running nothing is that you see only how the code is written. `avg <- mean` and `add_two <- make_adder(2)` both make functions, but only evaluation could tell you so.
