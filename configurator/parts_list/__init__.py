"""Parts lists: finding the guides in them, checks across rows, and reports for a CI gate."""
