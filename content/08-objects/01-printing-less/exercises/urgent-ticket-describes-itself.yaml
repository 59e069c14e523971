kind: repair
title: The ticket that never finishes
task: |
  `describe()` of an urgent item should give `"URGENT: "` followed by whatever the item's remaining
  classes would have given. So an item of class `c("urgent", "ticket")` with id 7 is
  `"URGENT: ticket 7"`. It must work with classes that have not been written yet. At present it
  calls itself until R stops it. Mend it.
setup: |
  describe <- function(x) UseMethod("describe")
  describe.ticket <- function(x) paste("ticket", x$id)
defines: [describe.urgent]
starter: |
  describe.urgent <- function(x) {
    paste("URGENT:", describe(x))
  }
hints:
  - Which method does the inner `describe(x)` choose?
  - Calling `describe.ticket()` would tie this method to tickets. Ask for whichever method comes next.
solution: |
  describe.urgent <- function(x) {
    paste("URGENT:", NextMethod())
  }
also:
  - |
    describe.urgent <- function(x) {
      class(x) <- setdiff(class(x), "urgent")
      paste0("URGENT: ", describe(x))
    }
checks:
  - run: describe(structure(list(id = 31), class = c("urgent", "ticket")))
    value: '"URGENT: ticket 31"'
    cause: The method must put `URGENT:` and a space before the next method's description. Calling the generic on the same object only comes back here.
    wrong: { replace: 'NextMethod()', with: 'x$id' }
  - global: describe.email <- function(x) paste("email from", x$from)
    run: describe(structure(list(from = "Bo"), class = c("urgent", "email")))
    value: '"URGENT: email from Bo"'
    cause: The rest of the description must come from the item's next class, whichever that is. Do not name a particular method.
    wrong: { replace: 'NextMethod()', with: 'describe.ticket(x)' }
  - run: describe(structure(list(id = 8), class = c("new", "urgent", "ticket")))
    value: '"URGENT: ticket 8"'
    cause: '`"urgent"` need not be the first class, so dropping the first can lead back to this method. Carry on from the class after `"urgent"`.'
    wrong: |
      describe.urgent <- function(x) {
        class(x) <- class(x)[-1]
        paste("URGENT:", describe(x))
      }
explanation: '"Next" is decided by the object''s class vector, at the time of the call. So one small class can be put in front of any other.'
