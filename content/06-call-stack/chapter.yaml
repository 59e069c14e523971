title: The call stack
description: Who called whom, what an error does to the calls in progress, how to leave several at once, and how to stop and look.
