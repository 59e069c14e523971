seats <- 24
tables <- seats / 4
