kind: write
title: A fee with no hidden inputs
task: |
  A library charges `daily_fee` for each day that a book is late, but never more than `cap` in all.
  This version reads both from the global environment.

  Write `late_fee(days, daily_fee, cap)`, where `days` is a single number, 0 or more. When they are
  left out, `daily_fee` is 0.25 and `cap` is 5. Global variables with these names must have no effect
  on the result.
defines: [late_fee]
starter: |
  daily_fee <- 0.25
  cap <- 5

  late_fee <- function(days) {
    min(days * daily_fee, cap)
  }
hints:
  - The body can stay as it is. What would make R find `daily_fee` and `cap` in the frame?
  - Add two arguments, and write each default as a number, in the way that `with_tax()` has `rate = 0.2`.
solution: |
  late_fee <- function(days, daily_fee = 0.25, cap = 5) {
    min(days * daily_fee, cap)
  }
also:
  - |
    late_fee = \(days, daily_fee = 1 / 4, cap = 5L) {
      owed <- days * daily_fee
      if (owed > cap) cap else owed
    }
    late_fee(3)
checks:
  - cases:
      - run: late_fee(3, daily_fee = 2, cap = 50)
        value: '6'
      - run: late_fee(30, 2, 12)
        value: '12'
      - run: late_fee(0, 2, 12)
        value: '0'
    cause: The function should take `daily_fee` and `cap` as its second and third arguments, and return the smaller of the full fee and the cap.
    wrong: starter
  - cases:
      - run: late_fee(6)
        value: '1.5'
      - run: late_fee(100)
        value: '5'
      - run: late_fee(100, cap = 40)
        value: '25'
    cause: When they are left out, `daily_fee` should be 0.25 and `cap` should be 5. Give each a number as its default.
    wrong: { replace: 'cap = 5', with: 'cap' }
  - global: |
      daily_fee <- 9
      cap <- 1000
    run: c(late_fee(6), late_fee(100))
    value: c(1.5, 5)
    cause: Changing the global `daily_fee` and `cap` changed the result, so the function still reads one of them.
    wrong: |
      daily_fee <- 0.25
      cap <- 5
      late_fee <- function(days, daily_fee = .GlobalEnv$daily_fee, cap = .GlobalEnv$cap) {
        min(days * daily_fee, cap)
      }
explanation: The body did not change. The first line now lists everything that the result depends on, and you can compare two pricing schemes in two calls without touching the workspace.
