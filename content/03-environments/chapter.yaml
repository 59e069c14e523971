title: Environments
description: Hold an environment in your hand, reach its variables by name, and follow the chain from your workspace into packages.
