kind: repair
title: A rule that cannot see the age
task: |
  `count_passing(rule, ages)` takes a quoted comparison that mentions `age`, such as
  `quote(age >= 18)`, and returns how many of the numbers in `ages` pass it. At present it cannot find
  `age`.

  Mend it, changing either function. It must not read, create or change a global `age`, or change any
  other global variable.
defines: [count_passing]
starter: |
  passes <- function(rule) {
    eval(rule)
  }

  count_passing <- function(rule, ages) {
    passed <- 0
    for (age in ages) {
      if (passes(rule)) passed <- passed + 1
    }
    passed
  }
hints:
  - '`eval()` runs the rule in the frame of `passes()`. Which environments can be seen from there?'
  - Give `passes()` a second argument, and hand it each age.
solution: |
  passes <- function(rule, age) {
    eval(rule, list(age = age))
  }

  count_passing <- function(rule, ages) {
    passed <- 0
    for (age in ages) {
      if (passes(rule, age)) passed <- passed + 1
    }
    passed
  }
also:
  - |
    count_passing <- function(rule, ages) {
      length(Filter(\(age) eval(rule), ages))
    }
checks:
  - cases:
      - run: count_passing(quote(age >= 18), c(15, 18, 40))
        value: '2'
      - run: count_passing(quote(age < 10), c(3, 9, 4, 10))
        value: '3'
      - run: count_passing(quote(age > 65), c(20, 30))
        value: '0'
    cause: The rule is not being tested against each of `ages`. A helper cannot see its caller's `age` unless it is passed in.
    wrong: starter
  - global: age <- 99
    run: count_passing(quote(age >= 18), c(12, 30))
    value: '1'
    globals: unchanged
    cause: The age travels through the global environment. Pass it as an argument.
    wrong: |
      passes <- function(rule) eval(rule)
      count_passing <- function(rule, ages) {
        age <<- ages
        sum(passes(rule))
      }
explanation: Once `age` is an argument of `passes()`, even a plain `eval(rule)` finds it in the frame. The list is still worth having, because it tells a reader why that argument is there.
