"""The FIX codec, dictionary and session rules, without sockets."""
