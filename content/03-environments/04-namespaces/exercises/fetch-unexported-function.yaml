kind: write
title: Three colons, with strings
task: |
  Write `from_package(package, name)`, where both arguments are strings. It returns the object of that name
  that the package itself defines, whether or not it is exported, and without attaching the package. If
  the package does not define it, stop with an error, even if the name can be found somewhere else.
defines: [from_package]
starter: |
  from_package <- function(package, name) {

  }
hints:
  - '`package:::name` would look for a package that is literally called “package”. You need the namespace as an environment.'
  - '`asNamespace()` gives you that. Remember where `get()` goes when a name is not in the environment that you gave it.'
solution: |
  from_package <- function(package, name) {
    get(name, envir = asNamespace(package), inherits = FALSE)
  }
also:
  - |
    from_package <- function(package, name) do.call(":::", list(package, name))
  - |
    from_package <- function(package, name) utils::getFromNamespace(name, package)
checks:
  - cases:
      - run: from_package("stats", "median")(c(1, 8, 3))
        value: '3'
      - run: from_package("utils", "format.object_size")(2048, "Kb")
        value: '"2 Kb"'
      - run: from_package("stats", "t.test.default")(c(1, 2, 6))$method
        value: '"One Sample t-test"'
    cause: The result must be the package's own object, exported or not. Get its namespace with `asNamespace()`. The search path has only the exports, and `:::` does not read names from variables.
    wrong: { replace: 'asNamespace(package)', with: 'as.environment(paste0("package:", package))' }
  - run: |
      before <- search()
      extension <- from_package("tools", "file_ext")("a.csv")
      is.function(from_package("splines", "bs"))
      c(extension, setdiff(search(), before))
    value: '"csv"'
    cause: It must work for a package that is not attached, and leave it so. `asNamespace()` loads a package without `library()`.
    wrong: { replace: 'get(name', with: 'library(package, character.only = TRUE); get(name' }
  - cases:
      - run: from_package("stats", "paste")
        error: true
      - global: my_helper <- function() 1
        run: from_package("utils", "my_helper")
        error: true
    cause: A name that the package does not define must be an error. A namespace's parents include base and your workspace, and `[[` gives `NULL` without complaint.
    wrong: { replace: ', inherits = FALSE', with: '' }
  - run: is.function(from_package("utils", ".onLoad"))
    value: 'TRUE'
    cause: A name that starts with a dot must be found like any other. `ls()` leaves such names out, but `exists()` and `get()` see them.
    wrong: { replace: 'get(name', with: 'stopifnot(name %in% ls(asNamespace(package))); get(name' }
explanation: That is all there is to `:::`. A namespace is an environment, and “not exported” only means that a name was left off the list that `::` and `library()` go by.
