kind: repair
title: A path that is only a path
task: |
  `setting(config, path)` fetches a value from nested lists. `path` is one string of names joined by
  `$`, such as `"db$port"`, to any depth. You may assume that the value exists.

  It fails for names such as `"time-out"`, and it runs any code that is put in the path. Mend it, so
  that whatever stands between the `$` signs is treated as a name and is never run.
defines: [setting]
starter: |
  setting <- function(config, path) {
    eval(parse(text = paste0("config$", path)))
  }
hints:
  - You need the names as a character vector, and no parsing at all.
  - '`$` has a meaning in regular expressions, so give `strsplit()` the argument `fixed = TRUE`. It returns a list.'
  - Use `[[` with the whole vector, or once for each name in a loop.
solution: |
  setting <- function(config, path) {
    steps <- strsplit(path, "$", fixed = TRUE)[[1]]
    config[[steps]]
  }
also:
  - |
    setting <- function(config, path) {
      Reduce(`[[`, unlist(strsplit(path, "[$]")), config)
    }
checks:
  - cases:
      - run: setting(list(user = "ann", retries = 3), "retries")
        value: '3'
      - run: setting(list(db = list(host = "a", port = 80)), "db$port")
        value: '80'
      - run: setting(list(a = list(b = list(c = 1:2))), "a$b$c")
        value: '1:2'
    cause: The function must go down one level for each name in the path, and return the element itself.
    wrong: { replace: 'config[[steps]]', with: 'config[steps]' }
  - cases:
      - run: setting(list(db = list(`time-out` = 30)), "db$time-out")
        value: '30'
      - run: setting(list(`a; stop()` = 1), "a; stop()")
        value: '1'
      - run: setting(list("it`s" = 2), "it`s")
        value: '2'
    cause: Each part of the path is a name, whatever characters it holds. Pass it to `[[` as a string instead of parsing it.
    wrong: starter
explanation: The mended function can do one thing only, which is to fetch an element. You can see that from its code, without knowing where the path came from.
