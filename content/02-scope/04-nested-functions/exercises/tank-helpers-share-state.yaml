kind: write
title: Helpers for a water tank
task: |
  `new_tank()` is already defined. Write two top-level helpers that change the tank they are given.

  - `rain(tank, litres)` adds water to `tank$level`. The level cannot pass `tank$capacity`, and what
    does not fit is added to `tank$spilt`.
  - `draw(tank, litres)` takes water from `tank$level`, which cannot fall below 0.

  What they return does not matter. They must not create or change a global variable.
defines: [rain, draw]
setup: |
  new_tank <- function(capacity, level = 0) {
    tank <- new.env()
    tank$capacity <- capacity
    tank$level <- level
    tank$spilt <- 0
    tank
  }
starter: |
  rain <- function(tank, litres) {

  }

  draw <- function(tank, litres) {

  }
hints:
  - '`tank` is an environment, so `tank$level <- ...` changes it for everyone who holds it. You need no `<<-`.'
  - In `rain()`, first work out how much fits, with `min()`. Add that to the level and the rest to `spilt`. In `draw()`, `max()` can keep the level at 0 or above.
solution: |
  rain <- function(tank, litres) {
    fits <- min(litres, tank$capacity - tank$level)
    tank$level <- tank$level + fits
    tank$spilt <- tank$spilt + litres - fits
  }

  draw <- function(tank, litres) {
    tank$level <- max(tank$level - litres, 0)
  }
also:
  - |
    rain <- function(tank, litres) {
      tank$level <- tank$level + litres
      if (tank$level > tank$capacity) {
        tank$spilt <- tank$spilt + tank$level - tank$capacity
        tank$level <- tank$capacity
      }
      invisible(tank)
    }
    draw <- function(tank, litres) {
      assign("level", tank$level - min(litres, tank$level), envir = tank)
    }
    tank <- new_tank(10)
    rain(tank, 50)
checks:
  - run: |
      barrel <- new_tank(100, level = 10)
      rain(barrel, 25)
      c(level = barrel$level, spilt = barrel$spilt)
    value: c(level = 35, spilt = 0)
    cause: Rain that fits should raise the level of the tank that was passed in, and spill nothing. Assign to `tank$level`.
    wrong: starter
  - cases:
      - run: |
          barrel <- new_tank(50, level = 40)
          rain(barrel, 25)
          rain(barrel, 5)
          c(level = barrel$level, spilt = barrel$spilt)
        value: c(level = 50, spilt = 20)
      - run: |
          barrel <- new_tank(50, level = 10)
          barrel$spilt <- 6
          rain(barrel, 5)
          c(level = barrel$level, spilt = barrel$spilt)
        value: c(level = 15, spilt = 6)
    cause: The level should stop at the capacity, and each overflow should be added to what was already spilt. Rain that fits leaves `spilt` as it was.
    wrong: { replace: 'tank$spilt + litres', with: 'litres' }
  - cases:
      - run: |
          barrel <- new_tank(50, level = 40)
          draw(barrel, 15)
          barrel$level
        value: '25'
      - run: |
          barrel <- new_tank(50, level = 4)
          draw(barrel, 15)
          barrel$level
        value: '0'
    cause: '`draw()` should lower the level by `litres`, but never below 0.'
    wrong: { replace: 'max(tank$level - litres, 0)', with: 'tank$level - litres' }
  - run: |
      barrel <- new_tank(7)
      rain(barrel, 9.5)
      draw(barrel, 3)
    globals: unchanged
    cause: A global variable was created or changed. Everything that the helpers share belongs in `tank`.
    wrong: { replace: 'fits <- min', with: 'fits <<- min' }
explanation: Each check built a tank in just the state it needed and called a helper on it. With the helpers nested in a simulation, it would have had to find some weather that led there.
