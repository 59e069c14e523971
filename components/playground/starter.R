# Write any R code here.
make_account <- function(balance) {
  function(amount) {
    balance <<- balance + amount
    balance
  }
}

savings <- make_account(100)
savings(20)
savings(-45)
