"""One package for each rulebook, holding only what is particular to it."""
