kind: write
title: Rows that meet a rule
task: |
  Write `count_where(data, rule)`. `data` is a data frame and `rule` is a quoted condition, such as
  `quote(stock < 5)`. Return the number of rows for which the rule is `TRUE`; `NA` does not count.

  A name in the rule means a column if there is one. Otherwise it means the variable that the
  **caller** of `count_where()` would see, even when that caller is another function.
defines: [count_where]
starter: |
  count_where <- function(data, rule) {

  }
hints:
  - '`eval(rule, data)` gives a logical value for each row, and `sum()` can count them.'
  - By default, names that are not columns are looked for in the frame of `count_where()`. The third argument of `eval()` changes that, and `parent.frame()` is the caller's environment.
solution: |
  count_where <- function(data, rule) {
    met <- eval(rule, data, parent.frame())
    sum(met, na.rm = TRUE)
  }
also:
  - |
    count_where <- function(data, rule) {
      columns <- list2env(as.list(data), parent = parent.frame())
      length(which(eval(rule, columns)))
    }
checks:
  - cases:
      - run: count_where(data.frame(stock = c(3, 40, 1)), quote(stock < 5))
        value: '2'
      - run: count_where(data.frame(a = 1:4, b = 4:1), quote(a == b))
        value: '0'
      - run: |
          age <- 99
          count_where(data.frame(age = c(9, 30)), quote(age > 17))
        value: '1'
    cause: The rule must be evaluated with the columns of `data` as its variables, and the `TRUE` results counted.
    wrong: starter
  - run: count_where(data.frame(stock = c(3, NA, 9)), quote(stock < 5))
    value: '1'
    cause: A row for which the rule gives `NA` must not count, or spoil the total.
    wrong: { replace: 'na.rm = TRUE', with: 'na.rm = FALSE' }
  - cases:
      - global: limit <- 0
        run: |
          report <- function(limit) {
            count_where(data.frame(n = 1:9), quote(n < limit))
          }
          report(4)
        value: '3'
      - run: |
          data <- 7
          count_where(data.frame(n = 1:9), quote(n > data))
        value: '2'
    cause: A name that is not a column must be the caller's variable. Tell `eval()` to look there next, instead of in your own frame.
    wrong: { replace: ', parent.frame()', with: '' }
explanation: Without the third argument the function usually works at the console, because its frame's parent is the global environment. It fails when it is called from another function, or when the rule uses a name such as `data` that is in its own frame. `subset()` passes `parent.frame()` for the same reason.
