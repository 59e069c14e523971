# Write any R code here. Run it, or step through it to watch its environments.
make_account <- function(balance) {
  function(amount) {
    balance <<- balance + amount
    balance
  }
}

savings <- make_account(100)
savings(20)
savings(-45)
