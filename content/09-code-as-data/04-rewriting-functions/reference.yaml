answers:
  Q04:
    answer: Read it with `parse()`, which runs nothing, and pick out the assignments whose value is a call of `function`. That call's second element holds the arguments.
    section: reading-a-file-without-running-it
  Q23:
    answer: Swap the names in `body()` with `substitute()` and change `names(formals())` to match. `gsub()` also hits strings and parts of other names.
    section: renaming-an-argument
misconceptions:
  parsing-runs-code:
    belief: Parsing code carries out its assignments and makes its functions.
    truth: Parsing only builds a tree. Nothing in the code happens until the tree is evaluated.
    section: reading-a-file-without-running-it
