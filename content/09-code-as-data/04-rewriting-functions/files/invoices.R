# Prints this month's invoices.
vat <- 0.2

with_vat <- function(price, rate = vat) {
  to_penny <- function(x) round(x, 2)
  to_penny(price * (1 + rate))
}

# discount <- function(price) price * 0.9

invoice_line <-
  function(item, price, ...) {
    paste(item, format(with_vat(price), ...))
  }

stop("The printer is out of paper")
