kind: write
title: Memoise any function
task: |
  Write `memoise(f)`. It returns a function that takes any number of arguments, named or not, and gives
  what `f` gives for them, however slightly they differ from those of an earlier call.

  - It calls `f` at most once for identical arguments.
  - A result of `NULL` counts as a result.
  - `1` and `"1"` are different arguments.
  - Two memoised functions share nothing.
defines: [memoise]
starter: |
  memoise <- function(f) {

  }
hints:
  - Make the cache in the frame of `memoise()`, and return a `function(...)` that uses it.
  - '`list(...)` holds every argument, with its name and type, and a `hashtab()` accepts it as a key.'
  - Store `list(f(...))` rather than `f(...)`. Then `gethash()` gives `NULL` only for a miss, and `[[1]]` unwraps a hit.
solution: |
  memoise <- function(f) {
    force(f)
    results <- utils::hashtab()
    function(...) {
      key <- list(...)
      if (is.null(gethash(results, key))) {
        sethash(results, key, list(f(...)))
      }
      gethash(results, key)[[1]]
    }
  }
also:
  - |
    memoise = \(f) {
      seen = list()
      \(...) {
        for (entry in seen) {
          if (identical(entry$args, list(...))) return(entry$value)
        }
        value = f(...)
        seen[[length(seen) + 1]] <<- list(args = list(...), value = value)
        value
      }
    }
    quick <- memoise(sqrt)
    print(quick(4))
  - |
    memoise <- function(f) {
      keys <- character()
      values <- list()
      function(...) {
        key <- paste(serialize(list(...), NULL, version = 2), collapse = "")
        if (!key %in% keys) {
          value <- f(...)
          keys <<- c(keys, key)
          values <<- c(values, list(value))
        }
        values[[match(key, keys)]]
      }
    }
checks:
  - cases:
      - run: |
          root <- memoise(sqrt)
          c(root(4), root(81), root(4))
        value: c(2, 9, 2)
      - run: |
          summarise <- memoise(function(x) list(n = length(x)))
          list(summarise(5:7), summarise(5:7))
        value: list(list(n = 3), list(n = 3))
    cause: '`memoise()` must return a function that gives just what `f` gives, both when it works a result out and when it looks one up.'
    wrong: { replace: '[[1]]', with: '' }
  - cases:
      - run: memoise(function() "ready")()
        value: '"ready"'
      - run: memoise(paste)("a", "b", "c", sep = "-")
        value: '"a-b-c"'
      - run: |
          power <- memoise(function(x, p) x^p)
          c(power(2, 3), power(2, 4), power(3, 4))
        value: c(8, 16, 81)
    cause: The function must work for any number of arguments, including none. Take `...`, pass them all to `f`, and use them all in the key.
    wrong: { replace: 'key <- list(...)', with: 'key <- ..1' }
  - cases:
      - given: slow <- function(x) x * 2
        run: |
          fast <- memoise(slow)
          n <- 1
          c(fast(1), fast(5), fast(1), fast(5), fast(n))
        value: c(2, 10, 2, 10, 2)
        calls: { slow: { atMost: 2 } }
      - given: slow <- function(...) sum(...)
        run: |
          fast <- memoise(slow)
          c(fast(), fast(), fast(1:3, 4), fast(1:3, 4))
        value: c(0, 0, 10, 10)
        calls: { slow: { atMost: 2 } }
    cause: '`f` must be called at most once for identical arguments. Keep every result, under the values of its arguments, in a cache that outlasts the call.'
    wrong: { replace: 'key <- list(...)', with: 'key <- list(...); results <- hashtab()' }
  - given: slow <- function(x) if (x > 0) x
    run: |
      fast <- memoise(slow)
      list(fast(-1), fast(2), fast(-1), fast(2))
    value: list(NULL, 2, NULL, 2)
    calls: { slow: { atMost: 2 } }
    cause: A `NULL` result must be remembered like any other. Make sure that storing it does not delete the entry, and that finding it is not taken for a miss.
    wrong: { replace: 'is.null(gethash(results, key))', with: 'is.null(gethash(results, key)[[1]])' }
  - run: |
      kind <- memoise(class)
      c(kind(1), kind("1"), kind(TRUE), kind("TRUE"))
    value: c("numeric", "character", "logical", "character")
    cause: '`1` and `"1"` are different arguments, but they got the same key. `paste()` and `as.character()` lose the type.'
    wrong: { replace: 'key <- list(...)', with: 'key <- lapply(list(...), as.character)' }
  - cases:
      - run: |
          minus <- memoise(function(a, b) a - b)
          c(minus(a = 5, b = 1), minus(b = 5, a = 1))
        value: c(4, -4)
      - run: |
          minus <- memoise(function(a, b) a - b)
          c(minus(5, 1), minus(b = 5, 1), minus(1, 5))
        value: c(4, -4, -4)
      - run: |
          add <- memoise(sum)
          c(add(1, 23), add(12, 3))
        value: c(24, 15)
      - run: |
          count <- memoise(function(...) length(list(...)))
          c(count(c(1, 2)), count(1, 2), count(NULL), count())
        value: c(1, 2, 1, 0)
      - run: |
          total <- memoise(sum)
          c(total(c(1:60, 0)), total(c(1:60, 5)))
        value: c(1830, 1835)
      - run: |
          root <- memoise(sqrt)
          sapply(c(4, 9), function(n) root(n))
        value: c(2, 3)
    cause: Different arguments must each get their own result from `f`. The key has to hold every argument's whole value and its name, and show where each one ends.
    wrong: { replace: 'key <- list(...)', with: 'key <- unname(list(...))' }
  - cases:
      - run: |
          cents <- memoise(function(x) round(x %% 1 * 100))
          c(cents(12345678.01), cents(12345678.02))
        value: c(1, 2)
      - run: |
          over <- memoise(function(x) x > 0.3)
          c(over(0.3), over(0.1 + 0.2))
        value: c(FALSE, TRUE)
    cause: Numbers that differ only in their last digits are different arguments, but they got the same result. Text rounds them, even from `deparse()`, and `all.equal()` overlooks the difference. Compare the arguments themselves, with `hashtab()` or `identical()`.
    wrong: { replace: 'key <- list(...)', with: 'key <- deparse(list(...))' }
  - cases:
      - run: |
          type <- memoise(typeof)
          c(type(1), type(1L))
        value: c("double", "integer")
      - run: |
          rows <- memoise(nrow)
          c(rows(matrix(1:6, 2)), rows(matrix(1:6, 3)))
        value: c(2, 3)
      - run: |
          stock <- memoise(function(shop) shop$pens)
          north <- as.environment(list(pens = 4))
          south <- as.environment(list(pens = 9))
          c(stock(north), stock(south))
        value: c(4, 9)
    cause: Arguments that look alike as text can still be different, and `f` can tell. The key has lost a type, a shape or which environment was meant. Compare the arguments themselves, with `hashtab()` or `identical()`.
    wrong: { replace: 'key <- list(...)', with: 'key <- deparse(list(...), control = "exact")' }
  - cases:
      - run: |
          root <- memoise(sqrt)
          size <- memoise(abs)
          c(root(16), size(16), root(16))
        value: c(4, 16, 4)
      - given: slow <- function(x) x + 1
        run: |
          first <- memoise(slow)
          second <- memoise(slow)
          c(first(1), second(1))
        calls: { slow: 2 }
    cause: Two memoised functions must share nothing, but these use one cache. Create it inside `memoise()`, with `<-`.
    wrong: { replace: 'results <- utils', with: 'results <<- utils' }
equivalent:
  - mutant: 'drop: force(f)'
    why: It differs only if the variable passed as `f` is reassigned before the first call, which the task does not cover.
explanation: 'The solution begins with `force(f)` so that you can write `slow <- memoise(slow)`. Without it, `f` would not be looked up until the first call, when `slow` is already the memoised function, which would then call itself without end.'
