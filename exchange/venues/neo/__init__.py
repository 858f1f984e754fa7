"""NEO: a lit book, a speed-bump book, a dark book and a crossing book."""
