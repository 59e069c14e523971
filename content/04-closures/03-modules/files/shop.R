currency <- "GBP"
opens <- 9
closes <- opens + 8
