"""The dictionary in QuickFIX's XML format."""

from xml.etree import ElementTree as ET

from gateway.fix.dictionary import ADMIN_TYPES, Dictionary, Layout


def _describe(parent: ET.Element, layout: Layout, dictionary: Dictionary) -> None:
    for tag, group in layout.members.items():
        required = "Y" if tag in layout.required else "N"
        element = ET.SubElement(
            parent, "group" if group else "field", name=dictionary.fields[tag].name, required=required
        )
        if group:
            _describe(element, group, dictionary)


def to_xml(dictionary: Dictionary, every_type: bool = False) -> str:
    """With `every_type`, the messages that the venue does not take are named too, with no fields."""
    root = ET.Element("fix", type="FIX", major="4", minor="4", servicepack="0")
    root.append(ET.Comment(" Written by scripts/make_dictionary.py. Do not edit. "))
    _describe(ET.SubElement(root, "header"), dictionary.header, dictionary)
    messages = ET.SubElement(root, "messages")
    for msg_type in dictionary.names if every_type else dictionary.layouts:
        category = "admin" if msg_type in ADMIN_TYPES else "app"
        message = ET.SubElement(messages, "message", name=dictionary.names[msg_type], msgtype=msg_type, msgcat=category)
        _describe(message, dictionary.layouts.get(msg_type, Layout()), dictionary)
    _describe(ET.SubElement(root, "trailer"), dictionary.trailer, dictionary)
    ET.SubElement(root, "components")
    fields = ET.SubElement(root, "fields")
    for field in dictionary.fields.values():
        element = ET.SubElement(fields, "field", number=str(field.tag), name=field.name, type=field.type)
        for value, meaning in field.values.items():
            ET.SubElement(element, "value", enum=value, description=meaning.upper())
    ET.indent(root, " ")
    return ET.tostring(root, encoding="unicode") + "\n"
