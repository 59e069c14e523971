# Makes desktop R's console easy to read back: its prompts become one character to strip.
options(prompt = "\001", continue = "\001", menu.graphics = FALSE, device = function() grDevices::pdf(NULL))
