kind: write
title: The four corners
task: |
  Write a replacement function so that `corners(m) <- value` sets the four corner cells of a matrix to
  `value`, and leaves the rest of it alone. The matrix has at least two rows and two columns.

  If `value` is not of length 1, it must stop with an error.
defines: ['corners<-']
starter: |
  # Define the replacement function here

hints:
  - Its name is `corners<-`, in backticks, and its arguments are the matrix and `value`.
  - '`m[rows, columns] <- value` sets every cell in those rows and columns. Check the length first, and return the matrix last.'
solution: |
  `corners<-` <- function(m, value) {
    stopifnot(length(value) == 1)
    m[c(1, nrow(m)), c(1, ncol(m))] <- value
    m
  }
also:
  - |
    "corners<-" <- function(x, value) {
      if (length(value) != 1) stop("One value, please")
      replace(x, row(x) %in% range(row(x)) & col(x) %in% range(col(x)), value)
    }
checks:
  - cases:
      - run: |
          m <- matrix(1:12, 3)
          corners(m) <- 0
          m
        value: matrix(c(0, 2, 0, 4:9, 0, 11, 0), 3)
      - run: |
          board <- rbind(a = c("p", "q"), b = c("r", "s"), c = c("t", "u"))
          corners(board) <- "x"
          board
        value: rbind(a = c("x", "x"), b = c("r", "s"), c = c("x", "x"))
    cause: Only the four corners may change. The function's last argument must be called `value`, and it must return the whole matrix.
    wrong: |
      `corners<-` <- function(m, value) m[c(1, nrow(m)), c(1, ncol(m))] <- value
  - cases:
      - run: |
          m <- diag(3)
          corners(m) <- c(7, 8)
        error: true
      - run: |
          m <- diag(3)
          corners(m) <- 1:4
        error: true
    cause: A value of any length but 1 must be an error. R would recycle it over the corners, so check it yourself.
    wrong: { replace: 'stopifnot(length(value) == 1)', with: '' }
explanation: Base R's `diag<-` is written in just this way, in R. Type its name in backticks to read it.
