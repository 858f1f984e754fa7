"""A message becomes a command, or a refusal with a code."""
