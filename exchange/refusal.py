"""Why the venue refused or cancelled something."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Reason:
    code: str
    detail: str
    rule: str = ""

    def __str__(self) -> str:
        return f"{self.code}: {self.detail} ({self.rule})" if self.rule else f"{self.code}: {self.detail}"


class Refused(Exception):
    """Raised before anything has changed. Without a rule, the venue's usual one for the code is cited."""

    def __init__(self, code: str, detail: str, rule: str = "") -> None:
        self.reason = Reason(code, detail, rule)
        super().__init__(str(self.reason))
