"""What the kinds of product share. Each kind has a package of its own name beside this one."""
