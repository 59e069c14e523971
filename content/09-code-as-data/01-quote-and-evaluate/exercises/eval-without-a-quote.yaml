kind: predict
title: With and without the quote
task: What does the last line print?
code: |
  stock <- 3
  doubled <- quote(stock * 2)
  depot <- new.env()
  depot$stock <- 200
  c(eval(doubled, depot), eval(stock * 2, depot))
wrong:
  - shows: '[1] 400 400'
    misconception: eval-quotes-its-argument
    feedback: That needs `stock * 2` to reach `depot` as code. But then `doubled` would have reached it as a mere name, and not as the call that it holds.
  - shows: '[1] 6 6'
    misconception: quoted-code-remembers
    feedback: That needs `doubled` to be tied to the global `stock`. It holds only the name.
explanation: Both arguments were evaluated at the console first. `doubled` gave a call, which then ran in `depot`. `stock * 2` gave 6, which is 6 anywhere. `evalq()` is the version that quotes for you.
