kind: write
title: Scale new data like the old
task: |
  A model's new data must be scaled with the mean and standard deviation of its training data.

  Write `make_scaler(training)`. It returns a function that takes a numeric vector, subtracts the
  `mean()` of `training` and divides by the `sd()` of `training`. Making a second scaler must not
  affect the first. You may assume that no values are missing.
defines: [make_scaler]
starter: |
  make_scaler <- function(training) {
    # Work out what the scaler needs, then return the scaler.

  }
hints:
  - The last expression of `make_scaler()` should be `function(x) ...`.
  - Store `mean(training)` and `sd(training)` in two local variables. The inner function can use both, because it is made in the same frame.
solution: |
  make_scaler <- function(training) {
    centre <- mean(training)
    spread <- sd(training)
    function(x) (x - centre) / spread
  }
also:
  - |
    make_scaler = \(training) \(new) scale(new, mean(training), sd(training))[, 1]
  - |
    make_scaler <- function(training) {
      fit <- c(centre = mean(training), spread = sd(training))
      function(x) (x - fit["centre"]) / fit["spread"]
    }
checks:
  - run: is.function(make_scaler(c(10, 20, 30)))
    value: 'TRUE'
    cause: '`make_scaler()` must return a function. Make the inner function its last expression, without calling it.'
    wrong: starter
  - cases:
      - run: |
          rescale <- make_scaler(c(10, 20, 30))
          as.numeric(rescale(c(20, 35, 0)))
        value: c(0, 1.5, -2)
      - run: as.numeric(make_scaler(c(1, 1, 1, 9))(13))
        value: '2.5'
    cause: The result must be `x` minus the training mean, all divided by the training standard deviation. Check the brackets, and that neither figure comes from the new data.
    wrong: { replace: '(x - centre) / spread', with: '(x - mean(x)) / sd(x)' }
  - run: |
      heights <- make_scaler(c(160, 170, 180))
      ages <- make_scaler(c(4, 6, 8))
      as.numeric(c(heights(190), ages(5)))
    value: c(2, -0.5)
    cause: Making a second scaler changed the first. Keep the mean and standard deviation in the factory's frame, with `<-`.
    wrong: { replace: 'centre <- mean', with: 'centre <<- mean' }
explanation: A factory splits work in two. Whatever is outside the inner function is done once, when the scaler is made, and only the rest is done at every call.
