kind: write
title: A sale with no side effects
task: |
  A shop is a list such as `list(stock = c(tea = 10, jam = 4), takings = 0)`.

  Write `sell(shop, item, price)`. It returns the shop after selling one `item`, with that item's
  stock down by 1 and `price` added to `takings`. If the item's stock is 0, it returns the shop as it
  was. `item` is always one of the names in `stock`. It must not create or change a global variable.
defines: [sell]
starter: |
  sell <- function(shop, item, price) {

  }
hints:
  - The argument `shop` is a local variable. You can change its parts with plain `<-`.
  - Deal with the sold-out case first. Then update `shop$stock[item]` and `shop$takings`, and end with `shop`.
solution: |
  sell <- function(shop, item, price) {
    if (shop$stock[item] == 0) {
      return(shop)
    }
    shop$stock[item] <- shop$stock[item] - 1
    shop$takings <- shop$takings + price
    shop
  }
also:
  - |
    sell <- function(shop, item, price) {
      sold <- names(shop$stock) == item & shop$stock > 0
      list(takings = shop$takings + price * sum(sold), stock = shop$stock - sold)
    }
  - |
    sell <- function(shop, item, price) {
      sold <- ifelse(shop$stock[item] > 0, 1, 0)
      shop$stock[item] <- shop$stock[item] - sold
      shop$takings <- shop$takings + price * sold
      shop
    }
checks:
  - cases:
      - given: market <- list(stock = c(tea = 10, jam = 4), takings = 0)
        run: sell(market, "jam", 3)$stock
        value: c(tea = 10, jam = 3)
      - given: kiosk <- list(stock = c(map = 1, pen = 0), takings = 12)
        run: sell(kiosk, "map", 4.5)$stock
        value: c(map = 0, pen = 0)
    cause: The result should be the whole shop, with one fewer of the item in `stock`. Change the argument with `<-`, and return it.
    wrong: starter
  - given: market <- list(stock = c(tea = 10, jam = 4), takings = 20)
    run: |
      after <- sell(market, "jam", 3)
      unname(sell(after, "tea", 2.5)$takings)
    value: '25.5'
    cause: Each sale should add `price` to the takings that the shop already had.
    wrong: { replace: 'shop$takings + price', with: 'price' }
  - given: kiosk <- list(stock = c(map = 1, pen = 0), takings = 12)
    run: |
      after <- sell(kiosk, "pen", 2)
      list(stock = after$stock, takings = unname(after$takings))
    value: list(stock = c(map = 1, pen = 0), takings = 12)
    cause: When the item is sold out, the shop should come back as it was.
    wrong: { replace: '== 0', with: '< 0' }
  - global: shop <- list(stock = c(egg = 6), takings = 0)
    run: sell(shop, "egg", 1)
    globals: unchanged
    cause: A global variable was created or changed. Return the new shop, and leave the assigning to whoever calls `sell()`.
    wrong: { replace: "price\n  shop\n", with: "price\n  shop <<- shop\n" }
explanation: With `shop <- sell(shop, "tea", 2)` you make the sale, and without the assignment you only ask what would happen. A version built on `<<-` could do just the first, and for just one shop.
