kind: predict
title: A cache with a short key
task: '`kind_of()` is `class()` with a cache in front. What does the last line print?'
code: |
  kind_of <- local({
    cache <- new.env()
    function(x) {
      key <- paste(x, collapse = " ")
      if (is.null(cache[[key]])) cache[[key]] <- class(x)
      cache[[key]]
    }
  })
  c(kind_of(1), kind_of("1"))
wrong:
  - shows: '[1] "numeric"   "character"'
    misconception: text-identifies-a-value
    feedback: That is what `class()` would say. But the cache sees only the key, and `paste()` keeps no record of the type that it was given.
  - shows: "Error in kind_of(1) : object 'cache' not found"
    misconception: frame-dies-on-return
    feedback: '`local()` has finished, but the function made inside it keeps that environment alive, `cache` included.'
explanation: Both arguments become the key `"1"`. The second call finds the first call's answer, and never runs `class()`.
