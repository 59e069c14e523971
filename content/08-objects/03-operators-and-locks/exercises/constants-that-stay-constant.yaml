kind: order
title: A set of constants
task: |
  Arrange the lines to define `constants(...)`. It returns an environment holding its named arguments, in
  which no value can be changed and no name can be added. Some lines are not needed.
defines: [constants]
hints:
  - An environment has to be filled before it is locked.
  - You need both kinds of lock, and the last line must be the environment.
solution: |
  constants <- function(...) {
    env <- new.env()
    list2env(list(...), envir = env)
    for (name in names(env)) lockBinding(name, env)
    lockEnvironment(env)
    env
  }
decoys:
  - lockBinding("env", environment())
  - as.list(env)
also:
  - |
    constants <- function(...) {
      env <- list2env(list(...))
      lockEnvironment(env, bindings = TRUE)
      env
    }
checks:
  - run: mget(c("vat", "fee"), constants(vat = 0.2, fee = 3))
    value: list(vat = 0.2, fee = 3)
    cause: The result must be an environment that holds the values. Fill it before you lock it, and return it last.
    wrong: { replace: 'list2env(list(...), envir = env)', with: '' }
  - run: |
      rates <- constants(vat = 0.2, fee = 3)
      rates$fee <- 0
    error: true
    cause: No value may be changed. Lock each binding, once the bindings exist.
    wrong: { replace: 'lockBinding(name, env)', with: 'NULL' }
  - run: |
      rates <- constants(vat = 0.2)
      rates$tip <- 1
    error: true
    cause: No name may be added. That takes a lock on the environment itself.
    wrong: { replace: 'lockEnvironment(env)', with: '' }
  - run: |
      rates <- constants(vat = 0.2)
      sizes <- constants(page = 50)
      list(ls(rates), ls(sizes))
    value: list("vat", "page")
    cause: A second call must work too. Each call needs its own environment, made inside `constants()`.
    wrong: { replace: 'env <- new.env()', with: 'if (!exists("env")) env <<- new.env()' }
explanation: The two locks can go on in either order, and `lockEnvironment(env, bindings = TRUE)` is short for both. Locking the variable `env` would protect only a local name that is about to vanish.
