kind: repair
title: A converter that will not apply
task: |
  `convert(metres, unit)` should take the function that the string `unit` names in the list
  `converters`, call it on `metres`, and return the result. It must also work for units that are added
  to the list later. At present it stops with `attempt to apply non-function`.
defines: [convert]
setup: |
  converters <- list(
    km = function(metres) metres / 1000,
    cm = function(metres) metres * 100
  )
starter: |
  convert <- function(metres, unit) {
    converters[unit](metres)
  }

  convert(2500, "km")
hints:
  - Run `class(converters["km"])`. Is that something you can call?
  - You need the element itself. The name is in a variable, so `$` will not do.
solution: |
  convert <- function(metres, unit) {
    converters[[unit]](metres)
  }
also:
  - |
    convert <- function(metres, unit) {
      chosen <- getElement(converters, unit)
      do.call(chosen, list(metres))
    }
checks:
  - cases:
      - run: convert(2500, "km")
        value: '2.5'
      - run: convert(c(1, 0.3), "cm")
        value: c(100, 30)
    cause: The function named by `unit` should be called. `converters[unit]` is a list, and `converters$unit` looks for an element called `unit`.
    wrong: starter
  - global: converters$mm <- function(metres) metres * 1000
    run: convert(2, "mm")
    value: '2000'
    cause: A converter called `mm` was added to the list, and `convert()` did not use it. Look the unit up in `converters`.
    wrong: |
      convert <- function(metres, unit) {
        if (unit == "km") metres / 1000 else metres * 100
      }
explanation: A named list of functions does the work of a chain of `if`s. Adding a unit means adding an element, and `names(converters)` tells you what is on offer.
