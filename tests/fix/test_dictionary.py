"""Our tag facts, against the FIX44.xml that comes with QuickFIX."""

import re
from xml.etree import ElementTree as ET

import pytest

from gateway.fix.dictionary import Dictionary, facts, venue_dictionary
from gateway.fix.quickfix_xml import to_xml
from tests.support.wire import ROOT, STOCK_XML, VENUE_XML

STOCK = ET.parse(STOCK_XML).getroot()
TAGS = {field.get("name"): int(field.get("number")) for field in STOCK.find("fields")}
COMPONENTS = {component.get("name"): component for component in STOCK.find("components")}
MESSAGES = {message.get("msgtype"): message for message in STOCK.find("messages")}
OURS = Dictionary(facts("fix44"))


def stock_layout(parent, binding=True):
    """In order: (tag, whether it is required, its group's layout)."""
    members = []
    for child in parent:
        name, required = child.get("name"), binding and child.get("required") == "Y"
        if child.tag == "component":
            inner = stock_layout(COMPONENTS[name], required)
            # The standard requires the Instrument block, and so its Symbol.
            members += [(55, required, None), *inner[1:]] if name == "Instrument" else inner
        else:
            members.append((TAGS[name], required, stock_layout(child) if child.tag == "group" else None))
    return members


def our_layout(layout):
    return [(tag, tag in layout.required, group and our_layout(group)) for tag, group in layout.members.items()]


def test_shipped_dictionary_is_what_the_script_writes():
    assert VENUE_XML.read_text() == to_xml(venue_dictionary()), "run `make dictionary`"


def test_fields_have_the_standard_names_types_and_values():
    stock = {
        int(field.get("number")): (field.get("name"), field.get("type"), {value.get("enum") for value in field})
        for field in STOCK.find("fields")
    }
    ours = {tag: (field.name, field.type, set(field.values)) for tag, field in OURS.fields.items()}
    stock[35] = (*stock[35][:2], set())  # the message types are checked by name
    for tag, (_, kind, values) in stock.items():
        if kind == "BOOLEAN":
            values.clear()
            ours[tag][2].clear()

    assert ours == stock


def test_every_standard_message_type_is_named():
    assert OURS.names == {msg_type: message.get("name") for msg_type, message in MESSAGES.items()}


@pytest.mark.parametrize("msg_type", OURS.layouts)
def test_message_has_the_standard_layout(msg_type):
    assert our_layout(OURS.layouts[msg_type]) == stock_layout(MESSAGES[msg_type])


def test_header_and_trailer_have_the_standard_layout():
    assert our_layout(OURS.header) == stock_layout(STOCK.find("header"))
    assert our_layout(OURS.trailer) == stock_layout(STOCK.find("trailer"))


def test_each_data_field_is_paired_with_its_length():
    for tag, length_tag in OURS.length_tags.items():
        assert OURS.fields[length_tag].name in (f"{OURS.fields[tag].name}Len", f"{OURS.fields[tag].name}Length")


def test_manual_lists_every_tag_of_the_venues_own():
    listed = {int(number) for number in re.findall(r"\d+", (ROOT / "docs" / "fix.md").read_text())}

    assert venue_dictionary().fields.keys() - OURS.fields.keys() - listed == set()
