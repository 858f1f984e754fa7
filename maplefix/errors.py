class UserError(Exception):
    """A mistake that the user can put right. The command line prints it and exits 2."""
