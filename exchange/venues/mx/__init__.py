"""Bourse de Montréal: futures, options and their strategies."""
