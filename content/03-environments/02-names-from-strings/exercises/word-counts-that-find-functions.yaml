kind: repair
title: Words that break the counter
task: |
  `count_words(words)` takes a vector of non-empty strings, and should return an environment that holds
  the count of each word and nothing else. It copes with `c("red", "sock", "red")`,
  but chokes on many everyday words. Mend it so that any word is counted from zero.
defines: [count_words]
starter: |
  count_words <- function(words) {
    counts <- new.env()
    for (word in words) {
      seen <- if (exists(word, counts)) get(word, counts) else 0
      assign(word, seen + 1, envir = counts)
    }
    counts
  }
hints:
  - Try `count_words("table")`. What does `get()` find, and where?
  - Stop the search at `counts`, either with an argument to `exists()` or by choosing a different parent for `counts`.
solution: |
  count_words <- function(words) {
    counts <- new.env()
    for (word in words) {
      seen <- get0(word, counts, inherits = FALSE, ifnotfound = 0)
      assign(word, seen + 1, envir = counts)
    }
    counts
  }
also:
  - |
    count_words <- function(words) {
      counts <- new.env(parent = emptyenv())
      for (word in words) {
        seen <- if (exists(word, counts)) get(word, counts) else 0
        assign(word, seen + 1, envir = counts)
      }
      counts
    }
  - |
    count_words <- function(words) list2env(as.list(table(words)))
checks:
  - run: |
      counts <- count_words(c("red", "sock", "red", "red"))
      mget(ls(counts), envir = counts)
    value: list(red = 3, sock = 1)
    cause: The result must be an environment with one count for each word, and nothing else.
    wrong: { replace: 'seen + 1', with: '1' }
  - cases:
      - run: |
          counts <- count_words(c("table", "pi", "table", "words"))
          c(counts$table, counts$pi, counts$words)
        value: c(2, 1, 1)
      - global: apples <- 40
        run: count_words("apples")$apples
        value: '1'
    cause: A word that is also the name of a variable or function must start from zero. The search is going on into the parents of `counts`.
    wrong: starter
  - run: count_words(c(".com", ".com"))$.com
    value: '2'
    cause: A word that starts with a dot must be counted like any other. `ls()` leaves such names out, but `exists()` sees them.
    wrong: { replace: 'get0(word, counts, inherits = FALSE, ifnotfound = 0)', with: 'if (word %in% ls(counts)) counts[[word]] else 0' }
  - run: |
      count_words(c("red", "sock"))
      count_words("red")$red
    value: '1'
    cause: The counts of an earlier call are still there. Each call must make its own environment.
    wrong: { replace: 'counts <- new.env()', with: 'counts <- get0("kept", ifnotfound = new.env()); kept <<- counts' }
explanation: The error from `"table"` was the lucky case. The word `"pi"` raised no error, and was counted 4.14 times.
