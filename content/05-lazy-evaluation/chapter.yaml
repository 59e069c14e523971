title: Lazy evaluation
description: R evaluates an argument only when it is needed. See the bugs that follow from that, and the uses.
