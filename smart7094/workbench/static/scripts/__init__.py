"""The ES modules of the page: one for each view, and the parts that views share."""
