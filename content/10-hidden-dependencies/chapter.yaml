title: Hidden dependencies
description: Find out what a function takes from outside, cut it off from what it should not see, and send it to another R.
