kind: repair
title: The saved game that plays on
task: |
  `save_game(game)` takes an environment of plain values, and should return a separate environment with
  the same bindings, including those whose names start with a dot. Later changes to either must not show
  in the other. At present the saved game changes along with the real one.
defines: [save_game]
starter: |
  save_game <- function(game) {
    saved <- game
    saved
  }

  game <- list2env(list(lives = 3, .level = 2))
  saved <- save_game(game)
  game$lives <- 0
  saved$lives
hints:
  - '`saved <- game` makes a second name. You need a second environment.'
  - Turn the environment into a list and the list into a new environment. `as.list()` skips dot names unless you pass `all.names = TRUE`.
solution: |
  save_game <- function(game) {
    list2env(as.list(game, all.names = TRUE))
  }
also:
  - |
    save_game <- function(game) {
      saved <- new.env(parent = emptyenv())
      for (name in names(game)) saved[[name]] <- game[[name]]
      saved
    }
checks:
  - run: class(save_game(list2env(list(lives = 3))))
    value: '"environment"'
    cause: The saved game must be an environment. `list2env()` makes one from a list.
    wrong: { replace: 'list2env(', with: '(' }
  - run: |
      game <- list2env(list(lives = 3, bag = c("key", "map")))
      saved <- save_game(game)
      game$lives <- 0
      saved$bag[2] <- "rope"
      list(saved$lives, saved$bag, game$bag)
    value: list(3, c("key", "rope"), c("key", "map"))
    cause: The saved game must have its own copy of each binding. Assignment alone gives a second name for the same environment, and a child environment holds nothing itself.
    wrong: starter
  - run: |
      saved <- save_game(list2env(list(score = 70, .level = 2)))
      c(saved$score, saved$.level, length(saved))
    value: c(70, 2, 2)
    cause: The saved game must have exactly the same bindings. `as.list()` and `ls()` leave out dot names unless `all.names = TRUE`.
    wrong: { replace: ', all.names = TRUE', with: '' }
  - run: |
      game <- list2env(list(lives = 3))
      first <- save_game(game)
      game$lives <- 1
      second <- save_game(game)
      c(first$lives, second$lives)
    value: c(3, 1)
    cause: Saving again changed the earlier saved game. Each call must make a new environment.
    wrong: |
      slot <- new.env()
      save_game <- function(game) list2env(as.list(game, all.names = TRUE), slot)
explanation: The values themselves are not duplicated until one side changes them, since they still follow copy-on-modify. Only the box of names is new.
