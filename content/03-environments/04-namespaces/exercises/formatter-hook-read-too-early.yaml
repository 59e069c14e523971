kind: repair
title: A hook that nobody can use
task: |
  `price_tag(item, price)` should format the price with the function in the option `shop.formatter`, as
  that option stands at the time of the call, or with `two_places()` when it is not set. It must not change
  the option. At present, setting the option has no effect. Mend it.
defines: [price_tag]
setup: |
  two_places <- function(x) sprintf("%.2f", x)
starter: |
  formatter <- getOption("shop.formatter", default = two_places)

  price_tag <- function(item, price) {
    paste0(item, ": ", formatter(price))
  }
hints:
  - How many times does `getOption()` run, and when?
  - Read the option inside `price_tag()`, so that each call sees its present value.
solution: |
  price_tag <- function(item, price) {
    formatter <- getOption("shop.formatter", default = two_places)
    paste0(item, ": ", formatter(price))
  }
also:
  - |
    price_tag <- function(item, price) {
      hook <- options()[["shop.formatter"]]
      text <- if (is.null(hook)) two_places(price) else hook(price)
      paste(item, text, sep = ": ")
    }
checks:
  - run: |
      options(shop.formatter = NULL)
      price_tag("tea", 2.5)
    value: |
      "tea: 2.50"
    cause: With the option unset, the price must be formatted by `two_places()`. Give `getOption()` a default.
    wrong: { replace: ', default = two_places', with: '' }
  - run: |
      options(shop.formatter = function(x) paste0(x * 100, "p"))
      in_pence <- price_tag("bun", 0.5)
      options(shop.formatter = NULL)
      c(in_pence, price_tag("jam", 3))
    value: |
      c("bun: 50p", "jam: 3.00")
    cause: Each call must use the option as it is at that moment. Read it inside `price_tag()`, every time.
    wrong: starter
  - run: |
      options(shop.formatter = NULL)
      price_tag("tea", 1)
      getOption("shop.formatter")
    value: 'NULL'
    cause: '`price_tag()` must only read the option. Setting it is for the user.'
    wrong: { replace: 'paste0(item', with: 'options(shop.formatter = formatter); paste0(item' }
explanation: In a real package the mistake is worse. Top-level code runs when the package is installed, so the option would have been read in a different R session altogether.
