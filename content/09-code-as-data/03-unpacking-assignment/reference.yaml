answers:
  Q44:
    answer: Return a list, and spread it out with `list2env()` or an unpacking operator such as `%<-%`. Keeping the named list is often clearer.
    section: an-operator-that-assigns-several-names
  Q61:
    answer: R has no syntax for it, but an operator or a `[<-` method can read the names as code and assign each one. The zeallot package provides such an operator.
    section: an-operator-that-assigns-several-names
misconceptions:
  unpacking-is-syntax:
    belief: R treats an unpacking form as a special kind of assignment to the names that it lists.
    truth: It is an ordinary operator or replacement call, and follows the ordinary rules for those.
    section: it-only-looks-like-an-arrow
