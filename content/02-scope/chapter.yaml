title: Scope
description: Where an assignment puts a name, and where R looks when you use one.
