"""What the equity venues share: the national market, and a book that trades within it."""
