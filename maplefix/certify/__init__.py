"""Certification: play the other side of a suite of cases, and judge the client."""
