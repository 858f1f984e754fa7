"""Logon passwords, kept only as salted scrypt hashes."""

import hashlib
import hmac
import re
import secrets

_SECRET_FIELDS = re.compile("(\x01(?:554|925)=)[^\x01]*")


def _digest(password: bytes, salt: str) -> str:
    return hashlib.scrypt(password, salt=bytes.fromhex(salt), n=2**13, r=8, p=1, dklen=32).hex()


def make_hash(password: str) -> str:
    salt = secrets.token_hex(16)
    return f"scrypt${salt}${_digest(password.encode(), salt)}"


def check_format(stored: str) -> str:
    if not re.fullmatch(r"scrypt\$[0-9a-f]{32}\$[0-9a-f]{64}", stored):
        raise ValueError("is not a hash from `maplefix password`")
    return stored


def matches(stored: str | None, offered: str | None) -> bool:
    """`offered` is as it came off the wire. A session without a password takes any."""
    if stored is None:
        return True
    _, salt, digest = stored.split("$")
    return offered is not None and hmac.compare_digest(digest, _digest(offered.encode("latin-1"), salt))


def redact(raw: str) -> str:
    """Blank Password(554) and NewPassword(925) before a frame is logged."""
    return _SECRET_FIELDS.sub(r"\1***", raw) if "\x01554=" in raw or "\x01925=" in raw else raw
