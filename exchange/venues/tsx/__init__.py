"""The Toronto Stock Exchange."""
