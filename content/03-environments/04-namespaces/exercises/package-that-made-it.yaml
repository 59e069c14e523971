kind: write
title: Who made this function?
task: |
  Write `package_of(f)`. Given a function, it returns the name of the package whose namespace is that
  function's environment, such as `"stats"`. For a primitive it returns `"base"`. For any other function,
  such as one of your own or one that was made inside a call, it returns `NA`.
defines: [package_of]
starter: |
  package_of <- function(f) {

  }
hints:
  - There are three cases. Deal with primitives first, since `environment()` gives `NULL` for them.
  - '`isNamespace()` tells you whether an environment is a namespace, and `environmentName()` gives its name.'
solution: |
  package_of <- function(f) {
    if (is.primitive(f)) {
      return("base")
    }
    env <- environment(f)
    if (isNamespace(env)) environmentName(env) else NA
  }
also:
  - |
    package_of <- function(f) {
      env <- if (is.null(environment(f))) .BaseNamespaceEnv else environment(f)
      tryCatch(getNamespaceName(env), error = \(e) NA_character_)
    }
checks:
  - cases:
      - run: unname(c(package_of(sd), package_of(head), package_of(paste)))
        value: c("stats", "utils", "base")
      - run: |
          extension <- tools::file_ext
          unname(package_of(extension))
        value: '"tools"'
    cause: The result must be the bare name of the namespace that is the function's environment, whatever the function is called and whether or not the package is attached.
    wrong: starter
  - run: unname(c(package_of(sum), package_of(`+`)))
    value: c("base", "base")
    cause: A primitive must give `"base"`. It has no environment, so it needs a case of its own.
    wrong: { replace: 'is.primitive(f)', with: 'FALSE' }
  - global: |
      sd <- function(x) 0
      mine <- sd
      private <- local(function() 1)
    run: as.character(c(package_of(mine), package_of(private)))
    value: c(NA_character_, NA_character_)
    cause: A function whose environment is not a namespace must give `NA`. The global environment has a name too, so test with `isNamespace()`.
    wrong: { replace: 'isNamespace(env)', with: 'TRUE' }
  - run: as.character(package_of(Negate(is.na)))
    value: NA_character_
    cause: '`Negate()` makes a new function as it runs, so the environment of that function is a frame and the result must be `NA`. Test the environment itself, not its parents.'
    wrong: { replace: 'environment(f)', with: 'topenv(environment(f))' }
explanation: Because it takes the function and not its name, this works on one that has been renamed, stored in a list or passed to you as an argument.
