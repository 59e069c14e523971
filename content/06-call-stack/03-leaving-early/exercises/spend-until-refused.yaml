kind: repair
title: A helper that cannot find the exit
task: |
  `spend(balance, costs)` pays the costs in order. It should stop at the first one that is more than the
  balance, pay nothing further, and return what is left. So `spend(50, c(20, 40, 5))` is 30. At present
  that call fails. Mend the code. `spend()` must not create or change a global variable.
defines: [spend]
starter: |
  pay <- function(balance, cost) {
    if (cost > balance) exit(balance)
    balance - cost
  }

  spend <- function(balance, costs) {
    callCC(function(exit) {
      Reduce(pay, costs, balance)
    })
  }
hints:
  - '`pay()` was defined at the top level. Where does it look for `exit`?'
  - Give `pay()` a third argument for the exit.
  - '`Reduce()` passes only two arguments. Give it `function(left, cost) pay(left, cost, exit)`.'
solution: |
  pay <- function(balance, cost, exit) {
    if (cost > balance) exit(balance)
    balance - cost
  }

  spend <- function(balance, costs) {
    callCC(function(exit) {
      Reduce(function(left, cost) pay(left, cost, exit), costs, balance)
    })
  }
also:
  - |
    make_pay <- function(exit) {
      \(balance, cost) if (cost > balance) exit(balance) else balance - cost
    }
    spend <- function(balance, costs) {
      callCC(\(exit) Reduce(make_pay(exit), costs, balance))
    }
  - |
    spend <- function(balance, costs) {
      for (cost in costs) {
        if (cost > balance) break
        balance <- balance - cost
      }
      balance
    }
checks:
  - cases:
      - run: spend(50, c(20, 5))
        value: '25'
      - run: spend(50, c(20, 30))
        value: '0'
    cause: Every cost that the balance covers should be paid, even one that uses it all.
    wrong: { replace: 'cost > balance', with: 'cost >= balance' }
  - cases:
      - run: spend(50, c(20, 40))
        value: '30'
      - run: spend(10, 25)
        value: '10'
    cause: At a cost that is too big, the result should be what is left. A helper defined outside `spend()` can use the exit only if it is passed in.
    wrong: starter
  - run: spend(50, c(20, 40, 5))
    value: '30'
    cause: Nothing should be paid after the first refusal. `return()` in the helper only skips one cost.
    wrong: { replace: 'exit(balance)', with: 'return(balance)' }
  - run: spend(50, c(20, 40))
    globals: unchanged
    cause: A global variable was created or changed. Pass the exit as an argument instead of storing it.
    wrong: |
      pay <- function(balance, cost) {
        if (cost > balance) exit(balance)
        balance - cost
      }
      spend <- function(balance, costs) {
        callCC(function(k) {
          exit <<- k
          Reduce(pay, costs, balance)
        })
      }
explanation: With the exit as an argument, `pay()` no longer depends on who calls it. You can test it alone by passing `stop` or `print` in that place.
