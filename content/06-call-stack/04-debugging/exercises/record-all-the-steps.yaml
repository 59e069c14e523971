kind: repair
title: A log with one name in it
task: |
  `record_all(steps, log)` takes a named list of functions and an environment. It returns a list of
  wrappers with the same names. Each wrapper returns what its own function returns, calling it once, and
  adds `list(name = , args = , result = )` to the end of the list `log$steps`, where `args` is the list of
  its arguments. The wrappers keep to the log that they were given.

  At present every wrapper behaves as the last function, and the log is a jumble of loose pieces. Mend
  both faults.
defines: [record_all]
starter: |
  record_all <- function(steps, log) {
    force(log)
    wrappers <- list()
    for (name in names(steps)) {
      wrappers[[name]] <- function(...) {
        result <- steps[[name]](...)
        entry <- list(name = name, args = list(...), result = result)
        log$steps <- c(log$steps, entry)
        result
      }
    }
    wrappers
  }
hints:
  - How many variables called `name` are there? `Map()` over the functions and their names would give each wrapper its own.
  - '`c()` joins two lists element by element. To add `entry` as one element, wrap it in `list()`.'
solution: |
  record_all <- function(steps, log) {
    force(log)
    Map(function(f, name) {
      function(...) {
        result <- f(...)
        entry <- list(name = name, args = list(...), result = result)
        log$steps <- c(log$steps, list(entry))
        result
      }
    }, steps, names(steps))
  }
also:
  - |
    record_all <- function(steps, log) {
      list(steps, log)
      sapply(names(steps), \(name) \(...) {
        args <- list(...)
        result <- do.call(steps[[name]], args)
        log$steps[[length(log$steps) + 1]] <- list(name = name, args = args, result = result)
        result
      }, simplify = FALSE)
    }
checks:
  - run: |
      fs <- record_all(list(root = sqrt, tidy = round), new.env())
      c(fs$root(16), fs$tidy(2.345, digits = 1))
    value: c(4, 2.3)
    cause: Each wrapper should pass its arguments to its own function and return the result. Wrappers made in a `for` loop share one `name`.
    wrong: starter
  - run: |
      log <- new.env()
      fs <- record_all(list(root = sqrt, tidy = round), log)
      2 |> fs$root() |> fs$tidy(digits = 1)
      log$steps
    value: |
      list(
        list(name = "root", args = list(2), result = sqrt(2)),
        list(name = "tidy", args = list(sqrt(2), digits = 1), result = 1.4)
      )
    cause: The log should gain one entry for each call, with `name`, `args` and `result`, in the order that the calls finish.
    wrong: { replace: 'list(entry)', with: 'entry' }
  - given: fetch <- function(id) id
    run: record_all(list(get = fetch), new.env())$get(7)
    calls: { fetch: 1 }
    cause: A wrapper should call its function once. Keep the result in a variable for the log and for returning.
    wrong: { replace: 'result = result', with: 'result = f(...)' }
  - run: |
      monday <- log <- new.env()
      fs <- record_all(list(root = sqrt), log)
      log <- new.env()
      fs$root(4)
      length(monday$steps)
    value: '1'
    cause: The wrappers should write to the log that they were given. `log` is used after `record_all()` returns, so it must stay forced.
    wrong: { replace: 'force(log)', with: '' }
explanation: A debugging tool must not change what it watches. The dots are promises, so passing them to `f` and listing them for the log still evaluates each argument only once.
