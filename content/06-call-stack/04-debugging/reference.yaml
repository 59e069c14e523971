answers:
  Q52:
    answer: Wrap each function in one that adds its arguments and result to a log kept in an environment. For a quick look, use `trace()` with `exit` and `returnValue()`.
    section: record-every-step
