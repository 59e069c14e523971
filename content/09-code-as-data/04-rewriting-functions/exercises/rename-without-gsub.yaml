kind: repair
title: Rename the name, and nothing else
task: |
  `rename_arg(f, old, new)` takes a function and two strings. It should return a function that behaves
  like `f`, with the argument `old` now called `new`. At present it damages strings and longer names.

  Mend it. Assume that `f` does not already use `new`, and uses `old` only for that argument and only in
  its body: not in a default, after `$`, or as an inner function's argument.
defines: [rename_arg]
starter: |
  rename_arg <- function(f, old, new) {
    text <- gsub(old, new, deparse(body(f)), fixed = TRUE)
    body(f) <- str2lang(paste(text, collapse = "\n"))
    names(formals(f))[names(formals(f)) == old] <- new
    f
  }
hints:
  - The line that changes the formals is right. Replace the two lines before it.
  - You need a list with one element, whose name is the string in `old` and whose value is `as.name(new)`.
  - Pass `body(f)` and that list to `substitute()` through `do.call()`.
solution: |
  rename_arg <- function(f, old, new) {
    swaps <- setNames(list(as.name(new)), old)
    body(f) <- do.call(substitute, list(body(f), swaps))
    names(formals(f))[names(formals(f)) == old] <- new
    f
  }
also:
  - |
    rename_arg <- function(f, old, new) {
      walk <- function(e) {
        if (is.call(e)) return(as.call(lapply(e, walk)))
        if (identical(e, as.name(old))) as.name(new) else e
      }
      arguments <- formals(f)
      names(arguments)[match(old, names(arguments))] <- new
      as.function(c(arguments, walk(body(f))), environment(f))
    }
checks:
  - cases:
      - run: |
          cost <- function(n, p = 2) n * p
          renamed <- rename_arg(cost, "n", "count")
          c(renamed(count = 4), renamed(p = 3, count = 4), renamed(5, 1))
        value: c(8, 12, 5)
      - run: |
          make_tax <- function(vat) function(a, b) (a - b) * vat
          rename_arg(make_tax(2), "b", "off")(off = 1, 10)
        value: '18'
    cause: The argument must be renamed in both the formals and the body. Its position, the other arguments and the enclosing environment must stay as they were.
    wrong: { replace: 'as.name(new)', with: 'new' }
  - cases:
      - run: |
          top <- function(x, x.min = 0) max(x, x.min)
          rename_arg(top, "x", "price")(price = c(3, 8))
        value: '8'
      - run: |
          label <- function(x) paste("x is", x)
          rename_arg(label, "x", "price")(price = 3)
        value: '"x is 3"'
    cause: Other names and strings that contain the old name must be left alone. Replace the name in the tree, and not in its text.
    wrong: starter
explanation: Each assumption in the task is a place where one name can mean something else, or where `body()` does not reach. An editor's rename command has to handle them all, which is why it works from the parser's tree.
