kind: order
title: Helpers, attached once
task: |
  Arrange the lines to define `use_helpers(helpers)`. It puts a named list of functions on the search path
  as `"my_helpers"`, without creating a global variable. Calling it again replaces the earlier helpers,
  so that there is only ever one such entry. Some lines are not needed.
defines: [use_helpers]
hints:
  - '`attach()` always adds a layer, and `detach()` is an error if there is nothing of that name to remove.'
  - Remove the old entry if there is one, and after that attach the new one in every case.
solution: |
  use_helpers <- function(helpers) {
    if ("my_helpers" %in% search()) {
      detach("my_helpers")
    }
    attach(helpers, name = "my_helpers")
  }
decoys:
  - if ("my_helpers" %in% ls()) {
  - list2env(helpers, globalenv())
  - rm("my_helpers")
also:
  - |
    use_helpers <- function(helpers) {
      for (at in rev(which(search() == "my_helpers"))) detach(pos = at)
      list2env(helpers, attach(NULL, name = "my_helpers"))
    }
checks:
  - run: |
      use_helpers(list(halve = function(x) x / 2))
      find("halve")
    value: '"my_helpers"'
    globals: unchanged
    cause: After a call, the helpers must be on the search path as `"my_helpers"` and nowhere else. Attach them last, outside the `if`.
    wrong: { replace: 'attach(helpers, name = "my_helpers")', with: 'list2env(helpers, globalenv())' }
  - run: |
      use_helpers(list(halve = function(x) x / 2))
      use_helpers(list(third = function(x) x / 3))
      list(sum(search() == "my_helpers"), ls("my_helpers"))
    value: list(1, "third")
    globals: unchanged
    cause: A second call must replace the first entry, and create no global variable. Look for it in `search()`, and `detach()` it before attaching again.
    wrong: { replace: 'search()', with: 'ls()' }
explanation: Without the `detach()`, a helper that you deleted from the list would live on in the older layer, and keep working until you restarted R.
