"""The errors that people using the service see."""


class Refused(Exception):
    """What was asked cannot be done. The message is for the person who asked, and says what to do instead."""


class TooManyTries(Refused):
    def __init__(self, seconds: int) -> None:
        minutes = -(-seconds // 60)
        super().__init__(f"Too many tries. Wait {minutes} minute{'s' * (minutes > 1)}, then try again.")
        self.seconds = seconds
