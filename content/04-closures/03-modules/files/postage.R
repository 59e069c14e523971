per_kilo <- 1.5
postage <- function(kilos) 2 + per_kilo * ceiling(kilos)
