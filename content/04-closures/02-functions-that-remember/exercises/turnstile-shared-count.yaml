kind: write
title: In and out
task: |
  Write `make_room(capacity)`, which keeps track of the people in a room that starts empty. It returns
  a list of two functions, each without arguments:

  - `enter()` lets one person in, unless the room already holds `capacity` people.
  - `leave()` lets one person out, unless the room is empty.

  Both return the number of people in the room afterwards. Rooms must be independent, and must not
  create or change a global variable.
defines: [make_room]
starter: |
  make_room <- function(capacity) {

  }
hints:
  - Both functions need the same variable, so create it in the frame that both enclose.
  - End with `list(enter = function() ..., leave = function() ...)`. Each changes the count with `<<-` if it may, and then gives the count either way.
solution: |
  make_room <- function(capacity) {
    force(capacity)
    inside <- 0
    list(
      enter = function() {
        if (inside < capacity) inside <<- inside + 1
        inside
      },
      leave = function() {
        if (inside > 0) inside <<- inside - 1
        inside
      }
    )
  }
also:
  - |
    make_room <- function(capacity) {
      n <- 0L
      door <- function(step) \() (n <<- min(capacity, max(0, n + step)))
      list(leave = door(-1), enter = door(1))
    }
checks:
  - run: |
      room <- make_room(5)
      c(room$enter(), room$enter(), room$enter())
    value: c(1, 2, 3)
    cause: '`enter` must be a function in the returned list that adds one person and returns the new count. The count has to be kept outside it.'
    wrong: { replace: 'inside <<- inside + 1', with: 'inside <- inside + 1' }
  - run: |
      room <- make_room(5)
      room$enter()
      room$enter()
      c(room$leave(), room$leave(), room$enter())
    value: c(1, 0, 1)
    cause: '`leave()` must lower the same count that `enter()` raises, and return it.'
    wrong: { replace: 'inside <<- inside - 1', with: 'inside <- inside - 1' }
  - cases:
      - run: |
          room <- make_room(2)
          c(room$enter(), room$enter(), room$enter(), room$leave())
        value: c(1, 2, 2, 1)
      - run: make_room(0)$enter()
        value: '0'
    cause: A full room lets nobody in, and `enter()` still returns the count. Check the comparison, and what is returned when it fails.
    wrong: { replace: 'inside < capacity', with: 'inside <= capacity' }
  - run: |
      room <- make_room(2)
      c(room$leave(), room$enter())
    value: c(0, 1)
    cause: Nobody can leave an empty room, and `leave()` still returns the count. Check the comparison, and what is returned when it fails.
    wrong: { replace: 'inside > 0', with: 'inside >= 0' }
  - run: |
      hall <- make_room(9)
      lift <- make_room(1)
      c(hall$enter(), hall$enter(), lift$enter(), hall$enter())
    value: c(1, 2, 1, 3)
    globals: unchanged
    cause: Each room needs its own count, and none may be global. Create it inside `make_room()`, with `<-`.
    wrong: { replace: 'inside <- 0', with: 'inside <<- 0' }
equivalent:
  - mutant: 'drop: force(capacity)'
    why: It differs only if the variable passed as `capacity` is reassigned before anyone enters, which the task does not cover.
explanation: Only these two functions assign to the count, so reading them is enough to know that it stays between 0 and `capacity`. You could never say that of a global variable.
