kind: repair
title: The booking that gets lost
task: |
  `book_party(show, names)` should return the list `show` with each of `names` added to the end of
  `show$guests`, and `show$seats` lower by one for each. It returns the show unchanged, because the
  update stops one call short.

  Mend it, changing the helpers as you like. The caller's own list must stay as it was, and no global
  variable may be created or changed.
defines: [book_party]
starter: |
  add_to <- function(x, item) {
    eval.parent(substitute(x <- c(x, item)))
  }
  book_one <- function(show, name) {
    add_to(show$guests, name)
    show$seats <- show$seats - 1
  }
  book_party <- function(show, names) {
    for (name in names) book_one(show, name)
    show
  }
hints:
  - '`add_to()` changes the `show` in the frame of `book_one()`. What happens to that `show` next?'
  - Have `book_one()` return the whole show, and have `book_party()` assign what it returns.
solution: |
  book_one <- function(show, name) {
    show$guests <- c(show$guests, name)
    show$seats <- show$seats - 1
    show
  }
  book_party <- function(show, names) {
    for (name in names) show <- book_one(show, name)
    show
  }
also:
  - |
    book_party <- function(show, names) {
      modifyList(show, list(
        guests = c(show$guests, names),
        seats = show$seats - length(names)
      ))
    }
checks:
  - cases:
      - run: |
          show <- list(guests = "Ann", seats = 10)
          book_party(show, c("Bo", "Cy"))[c("guests", "seats")]
        value: list(guests = c("Ann", "Bo", "Cy"), seats = 8)
      - run: |
          show <- list(title = "Lear", guests = "Di", seats = 3)
          book_party(show, character())[c("title", "guests", "seats")]
        value: list(title = "Lear", guests = "Di", seats = 3)
    cause: The returned show must have every booking, and be the same otherwise. Each function has to return the changed list, and its caller has to keep it.
    wrong: starter
  - run: |
      play <- list(guests = "Ann", seats = 10)
      book_party(play, "Bo")
      play
    value: list(guests = "Ann", seats = 10)
    globals: unchanged
    cause: The caller's list and the global variables must stay as they were. Return the new show instead of assigning it elsewhere.
    wrong: { replace: 'show <- book_one(show, name)', with: 'show <- latest <<- book_one(show, name)' }
explanation: With values going down as arguments and coming back as results, any of these functions can be wrapped, split or tested alone, and the update still arrives.
