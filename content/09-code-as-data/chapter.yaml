title: Code as data
description: R code is a value that you can store, take apart and run somewhere else. Use that with care, and know the plainer way.
