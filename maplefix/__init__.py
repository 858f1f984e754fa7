"""Maplefix: a FIX 4.4 exchange simulator for three Canadian markets."""

__version__ = "0.1.0"
