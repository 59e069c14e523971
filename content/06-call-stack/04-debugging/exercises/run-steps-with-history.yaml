kind: write
title: A history that survives the error
task: |
  Write `run_steps(x, steps)`. `steps` is a named list of functions of one argument. Give `x` to the
  first, its result to the second, and so on, calling each once. Return a list, named like `steps`, with
  an entry `list(input = , output = )` for each.

  If a step gives an error, its entry is `list(input = , error = )` with the error's message. Later steps
  are not run and get no entry, and the history so far is returned.

  ```r
  history <- run_steps(16, list(root = sqrt, text = as.character))
  history$text # list(input = 4, output = "4")
  ```
defines: [run_steps]
starter: |
  run_steps <- function(x, steps) {

  }
hints:
  - Loop over `names(steps)`, keeping the current value in `x` and the entries in a list.
  - Let `tryCatch()` return the entry, one kind from the expression and the other from the handler.
  - The handler cannot leave the loop. Afterwards, see whether the entry has an `error`, and `break` if so.
solution: |
  run_steps <- function(x, steps) {
    history <- list()
    for (name in names(steps)) {
      entry <- tryCatch(
        list(input = x, output = steps[[name]](x)),
        error = function(e) list(input = x, error = conditionMessage(e))
      )
      history[[name]] <- entry
      if (!is.null(entry$error)) break
      x <- entry$output
    }
    history
  }
also:
  - |
    run_steps <- function(x, steps) {
      seen <- list()
      tryCatch(
        for (name in names(steps)) {
          seen[[name]] <- list(input = x)
          x <- steps[[name]](x)
          seen[[name]]["output"] <- list(x)
        },
        error = \(e) seen[[name]]$error <<- conditionMessage(e)
      )
      seen
    }
checks:
  - cases:
      - run: run_steps(16, list(root = sqrt, text = as.character))
        value: list(root = list(input = 16, output = 4), text = list(input = 4, output = "4"))
      - run: run_steps(c(3, 1), list(order = sort, add = cumsum, top = max))
        value: |
          list(
            order = list(input = c(3, 1), output = c(1, 3)),
            add = list(input = c(1, 3), output = c(1, 4)),
            top = list(input = c(1, 4), output = 4)
          )
    cause: Each step should get a named entry with its `input` and `output`, and each output should be the next step's input.
    wrong: { replace: 'x <- entry$output', with: '' }
  - run: run_steps(9, list(root = sqrt, save = function(x) stop("disk full")))
    value: list(root = list(input = 9, output = 3), save = list(input = 3, error = "disk full"))
    cause: A step that fails should get an entry with its `input` and the `error` message. An entry assigned with `<-` inside a handler is lost.
    wrong: { replace: 'conditionMessage(e)', with: 'e' }
  - given: send <- function(x) x
    run: names(run_steps(9, list(save = function(x) stop("disk full"), send = send)))
    value: '"save"'
    calls: { send: 0 }
    cause: After a failure, later steps should not run or get an entry. `return()` in a handler leaves only the handler.
    wrong: { replace: 'if (!is.null(entry$error)) break', with: '' }
  - given: send <- function(x) x
    run: run_steps(9, list(send = send, root = sqrt))
    calls: { send: 1 }
    cause: Each step should be called once. Use the same result for the entry and for the next step.
    wrong: { replace: 'x <- entry$output', with: 'x <- steps[[name]](x)' }
  - run: run_steps(9, list(drop = function(x) NULL, size = length))
    value: list(drop = list(input = 9, output = NULL), size = list(input = NULL, output = 0))
    cause: A step that returns `NULL` has not failed, and its entry still has an `output`. `list(output = NULL)` keeps the element, but `entry$output <- NULL` removes it.
    wrong: { replace: '!is.null(entry$error)', with: 'is.null(entry$output)' }
explanation: The last entry holds exactly the input that broke the step. Call `debugonce()` on that step, give it that input, and you are at the fault without running the earlier steps again.
