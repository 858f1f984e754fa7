"""A typed client for a venue process. It uses only the standard library and talks to the venue over HTTP."""

from maplefix.client.http import VenueError
from maplefix.client.process import VenueProcess, launch
from maplefix.client.results import Book, Clock, Event, Finding, Level, Message, Order, Participant, Session, Trade
from maplefix.client.venue import Venue

__all__ = [
    "Book", "Clock", "Event", "Finding", "Level", "Message", "Order", "Participant", "Session", "Trade", "Venue",
    "VenueError", "VenueProcess", "launch",
]  # fmt: skip
