"""Write sessions/MAPLEFIX44.xml from the tag facts in gateway/fix/."""

from pathlib import Path

from gateway.fix.dictionary import venue_dictionary
from gateway.fix.quickfix_xml import to_xml

if __name__ == "__main__":
    target = Path(__file__).parent.parent / "sessions" / "MAPLEFIX44.xml"
    target.write_text(to_xml(venue_dictionary()), encoding="ascii")
    print(f"wrote {target}")
