"""A FIX 4.4 client on QuickFIX that passes every certification suite. See docs/certification.md."""
