"""FIX 4.4 in and out. Holds no matching rule."""
