"""State that outlives the process: a journal of inputs, the messages sent, and snapshots, in one SQLite file."""
