kind: repair
title: Someone left the lights on
task: |
  `use_room(room, task)` is given an environment and a function. It sets `room$lights` and `room$heating`
  to `TRUE`, calls `task()` and returns its value. However the call ends, both should be `FALSE`
  afterwards, and an error in `task()` should still reach the caller. At present the lights stay on. Mend
  it.
defines: [use_room]
starter: |
  use_room <- function(room, task) {
    room$lights <- TRUE
    on.exit(room$lights <- FALSE)
    room$heating <- TRUE
    on.exit(room$heating <- FALSE)
    task()
  }
hints:
  - The heating is switched off properly. What does the second `on.exit()` do to the first?
  - '`on.exit()` has an argument that keeps the code already registered.'
solution: |
  use_room <- function(room, task) {
    room$lights <- TRUE
    on.exit(room$lights <- FALSE)
    room$heating <- TRUE
    on.exit(room$heating <- FALSE, add = TRUE)
    task()
  }
also:
  - |
    use_room <- function(room, task) {
      set_all <- \(on) room$lights <- room$heating <- on
      set_all(TRUE)
      tryCatch(task(), finally = set_all(FALSE))
    }
checks:
  - run: |
      room <- new.env()
      use_room(room, function() c(room$lights, room$heating))
    value: c(TRUE, TRUE)
    cause: Lights and heating should both be on while `task()` runs, and its value should be returned.
    wrong: { replace: 'room$lights <- TRUE', with: '' }
  - run: |
      room <- new.env()
      use_room(room, function() "meeting")
      c(lights = room$lights, heating = room$heating)
    value: c(lights = FALSE, heating = FALSE)
    cause: Both should be off afterwards. Without `add = TRUE`, an `on.exit()` replaces the code registered before it.
    wrong: starter
  - cases:
      - run: |
          room <- new.env()
          try(use_room(room, function() stop("fire alarm")), silent = TRUE)
          c(lights = room$lights, heating = room$heating)
        value: c(lights = FALSE, heating = FALSE)
      - run: |
          room <- new.env()
          callCC(function(exit) use_room(room, function() exit("left")))
          c(lights = room$lights, heating = room$heating)
        value: c(lights = FALSE, heating = FALSE)
    cause: Both should be off even when `task()` is cut short. Ordinary lines after it are skipped by an error or an exit.
    wrong: |
      use_room <- function(room, task) {
        room$lights <- room$heating <- TRUE
        value <- task()
        room$lights <- room$heating <- FALSE
        value
      }
  - run: use_room(new.env(), function() stop("fire alarm"))
    error: fire alarm
    cause: An error in `task()` should still reach the caller. Tidy up without catching it.
    wrong: { replace: '  task()', with: '  try(task(), silent = TRUE)' }
explanation: The first `on.exit()` does not need `add = TRUE`, but it is a good habit to write it every time. Then nothing breaks when someone adds another above it.
