# Keeps desktop R from opening a window.
options(menu.graphics = FALSE, device = function() grDevices::pdf(NULL))
