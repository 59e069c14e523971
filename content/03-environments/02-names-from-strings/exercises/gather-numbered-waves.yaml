kind: write
title: Gather the survey waves
task: |
  A colleague's workspace has been loaded into an environment, with variables such as `wave_1`, `wave_2`
  and `wave_10`. Write `gather_waves(env, numbers)`, which returns a list of the waves with those numbers,
  in the order given and named after their variables. Leave out any wave that `env` itself does not have;
  if that is all of them, return an empty list.
defines: [gather_waves]
starter: |
  gather_waves <- function(env, numbers) {

  }
hints:
  - Build all the names with one `paste0()`, then keep those that `env` has.
  - '`ls(env)` lists that environment alone, and `mget()` turns a vector of names into a named list.'
solution: |
  gather_waves <- function(env, numbers) {
    wanted <- paste0("wave_", numbers)
    mget(wanted[wanted %in% ls(env)], envir = env)
  }
also:
  - |
    gather_waves <- function(env, numbers) {
      waves <- list()
      for (n in numbers) {
        name <- sprintf("wave_%d", n)
        if (exists(name, env, inherits = FALSE)) waves[[name]] <- get(name, env)
      }
      waves
    }
checks:
  - given: |
      survey <- list2env(list(wave_1 = 5, wave_2 = c(6, 7), wave_10 = "late", notes = ""))
    run: gather_waves(survey, c(2, 10, 1))
    value: list(wave_2 = c(6, 7), wave_10 = "late", wave_1 = 5)
    cause: The result must be a named list of the waves from `env`, in the order of `numbers`. `ls()` sorts names as text, which is a different order.
    wrong: { replace: 'wanted[wanted %in% ls(env)]', with: 'sort(wanted)' }
  - cases:
      - given: survey <- list2env(list(wave_1 = 5, wave_3 = 8, wave_4 = 2))
        run: gather_waves(survey, 1:3)
        value: list(wave_1 = 5, wave_3 = 8)
      - run: unname(gather_waves(new.env(), 7:8))
        value: list()
    cause: The result must be a list, even an empty one, of only the waves that were asked for and that exist. Drop the missing names before you fetch the values, and beware that `sapply()` may give a vector.
    wrong: { replace: 'wanted[wanted %in% ls(env)]', with: 'wanted' }
  - global: wave_2 <- "my own"
    given: survey <- list2env(list(wave_1 = 5), parent = globalenv())
    run: gather_waves(survey, 1:2)
    value: list(wave_1 = 5)
    cause: A wave in a parent of `env` must not count. `exists()` and `get()` search the parents unless `inherits = FALSE`.
    wrong: |
      gather_waves <- function(env, numbers) {
        wanted <- paste0("wave_", numbers)
        mget(wanted[sapply(wanted, exists, envir = env)], env, inherits = TRUE)
      }
explanation: '`load(path, envir = env)` is how such a workspace gets into an environment of its own. That way it cannot overwrite your variables, and yours cannot be mistaken for its.'
