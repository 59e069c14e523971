vat <- 0.2
