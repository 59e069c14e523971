kind: order
title: Reverse by swapping
task: |
  `swap()` is already defined. Arrange `reverse(x, i, j)` so that it returns `x` with the elements from
  position `i` to position `j` in reverse order. It swaps the two ends and then works inwards, until `i`
  and `j` meet or cross. Leave out the lines that you do not need.
defines: [reverse]
setup: |
  swap <- function(x, i, j) {
    x[c(i, j)] <- x[c(j, i)]
    x
  }
hints:
  - Start with the case that stops the recursion. What must it hand back?
  - Keep the result of the swap, and make the recursive call the last expression.
solution: |
  reverse <- function(x, i, j) {
    if (i >= j) return(x)
    x <- swap(x, i, j)
    reverse(x, i + 1, j - 1)
  }
decoys:
  - swap(x, i, j)
  - if (i >= j) return()
also:
  - |
    reverse <- function(x, i, j) {
      if (i < j) x[i:j] <- x[j:i]
      x
    }
checks:
  - run: reverse(c(5, 6, 7), 2, 2)
    value: c(5, 6, 7)
    cause: With nothing left to swap, the function should stop and return the vector as it is.
    wrong: { replace: 'return(x)', with: 'return()' }
  - cases:
      - run: reverse(c(1, 2, 3, 4, 5, 6), 1, 6)
        value: c(6, 5, 4, 3, 2, 1)
      - run: reverse(c("a", "b", "c", "d"), 2, 4)
        value: c("a", "d", "c", "b")
    cause: The elements from `i` to `j` should be reversed. Test for the end first, keep each swap by assigning it, and pass that vector on.
    wrong: { replace: 'x <- swap', with: 'swap' }
equivalent:
  - mutant: '>= to >: i >= j'
    why: When the two meet, an element is swapped with itself and the next call stops.
explanation: Each call has its own `x`, one swap further on than its caller's. Only the deepest call ever holds the finished vector, and the others pass it back up as their last expression.
