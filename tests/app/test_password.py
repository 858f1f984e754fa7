import subprocess
import sys

from gateway import passwords


def piped(text):
    command = [sys.executable, "-m", "maplefix", "password"]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


def test_a_piped_password_is_hashed_without_its_line_end():
    result = piped("secret\n")

    assert result.stderr == ""
    assert passwords.matches(result.stdout.split('"')[1], "secret")


def test_an_empty_password_is_refused():
    result = piped("")

    assert (result.returncode, result.stderr) == (2, "maplefix: the password is empty\n")
