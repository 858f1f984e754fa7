"""The market: a pure function of its commands and the venue time. No I/O, no wall clock, no FIX."""
