vat <- 0.2
to_penny <- function(x) round(x, 2)
with_vat <- function(price) to_penny(price * (1 + vat))
