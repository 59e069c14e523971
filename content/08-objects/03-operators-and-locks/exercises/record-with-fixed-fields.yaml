kind: write
title: No new fields
task: |
  A record is a list of class `"record"`. Write methods for `$<-` and `[[<-` so that assigning to one of
  its existing fields, by name, works as usual and leaves it a record. A field that holds `NULL` exists
  too. Assigning to any other name must be an error whose message includes that name.
setup: |
  record <- function(...) structure(list(...), class = "record")
defines: ['$<-.record', '[[<-.record']
starter: |
  `$<-.record` <- function(x, name, value) {

  }
hints:
  - Both methods get the name as a string. Compare it with `names(x)`.
  - If the name is allowed, `NextMethod()` does the ordinary assignment and returns the new list. One function can serve as both methods.
solution: |
  `$<-.record` <- function(x, name, value) {
    if (!name %in% names(x)) stop("No field called ", name)
    NextMethod()
  }
  `[[<-.record` <- `$<-.record`
also:
  - |
    `[[<-.record` <- function(x, i, value) {
      fields <- unclass(x)
      if (is.na(match(i, names(fields)))) stop(sprintf("'%s' is unknown", i))
      fields[[i]] <- value
      do.call(record, fields)
    }
    `$<-.record` <- function(x, name, value) {
      x[[name]] <- value
      x
    }
checks:
  - run: |
      pet <- record(name = "Rex", age = 3)
      pet$age <- 4
      pet[["name"]] <- c("Rex", "II")
      pet
    value: structure(list(name = c("Rex", "II"), age = 4), class = "record")
    cause: Assigning to an existing field must store the whole value, whatever its length. Each method has to return the whole record, with its class, and must not use its own operator on a record.
    wrong: { replace: 'NextMethod()', with: 'x' }
  - cases:
      - run: |
          pet <- record(name = "Rex", age = 3)
          pet$aeg <- 4
        error: aeg
      - run: |
          box <- record(height = 2)
          box$hei <- 5
        error: hei
    cause: With `$<-`, any name that is not exactly one of the fields must be an error that includes the name.
    wrong: { replace: '"No field called ", name', with: '"No such field"' }
  - run: |
      pet <- record(name = "Rex", age = 3)
      pet[["owner"]] <- "Ann"
    error: owner
    cause: '`[[<-` is a separate generic, and its method must refuse new names in the same way.'
    wrong: { replace: '`[[<-.record` <- `$<-.record`', with: '`[[<-.record` <- function(x, name, value) NextMethod()' }
  - run: |
      pet <- record(owner = NULL, vet = NULL)
      pet$owner <- "Ann"
      pet[["vet"]] <- "Bo"
      c(pet$owner, pet$vet)
    value: c("Ann", "Bo")
    cause: A field that holds `NULL` is still a field. Look for the name in `names(x)`, since reading it gives `NULL` either way.
    wrong: { replace: '!name %in% names(x)', with: 'is.null(x[[name]])' }
explanation: On a plain list, `pet$aeg <- 4` succeeds and leaves `age` as it was. That is among the hardest typing mistakes to find, and these few lines make it an error.
