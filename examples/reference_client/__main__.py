from .client import Client
from .link import Settings
from .session import QuickFixSession

settings = Settings.from_environment()
Client(QuickFixSession(settings), settings).run()
