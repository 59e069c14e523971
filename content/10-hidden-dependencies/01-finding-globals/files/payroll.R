gross_pay <- function(hours, rate) {
  overtime <- max(hours - 40, 0)
  hours * rate + overtme * rate / 2
}

net_pay <- function(hours, rate) {
  pay <- gross_pay(hours, rate, bonus = 0)
  to_penny(pay * 0.8)
}
