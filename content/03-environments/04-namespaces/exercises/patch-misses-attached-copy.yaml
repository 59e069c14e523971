kind: predict
title: A patch at the console
task: This patch is typed at the top level, so it is allowed. What does the last line print?
code: |
  library(tools)
  assignInNamespace("file_ext", function(x) "new", "tools")
  c(tools::file_ext("a.csv"), file_ext("a.csv"))
wrong:
  - shows: '[1] "new" "new"'
    misconception: any-function-can-be-patched
    feedback: That needs one binding to serve both calls. A package has two environments, and `assignInNamespace()` changes one of them.
  - shows: '[1] "csv" "csv"'
    misconception: environments-are-copied
    feedback: That needs `assignInNamespace()` to have changed a copy of the namespace. A namespace is an environment, so there is only the one.
explanation: '`tools::file_ext` reads from the namespace, which was patched. The plain name is found in `package:tools`, which was filled when `library()` ran and still has the original.'
